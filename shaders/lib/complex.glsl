// Complex numbers, as vec2(real, imaginary).

vec2 times(vec2 a, vec2 b) { return a.x * b + a.y * vec2(-b.y, b.x); }
vec2 squared(vec2 z) { return vec2(z.x * z.x - z.y * z.y, 2.0 * z.x * z.y); }
vec2 conjugate(vec2 z) { return vec2(z.x, -z.y); }
vec2 over(vec2 a, vec2 b) { return times(a, conjugate(b)) / dot(b, b); }

// The number of length 1 at this angle.
vec2 turn(float angle) { return vec2(cos(angle), sin(angle)); }

// One of the two. z must not be 0.
vec2 squareRoot(vec2 z) {
    float larger = sqrt(0.5 * (length(z) + abs(z.x))), smaller = 0.5 * z.y / larger;
    return z.x > 0.0 ? vec2(larger, smaller) : vec2(smaller, larger);
}
