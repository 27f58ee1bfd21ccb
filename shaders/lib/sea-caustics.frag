// Softens the `rays` of sea-rays.frag by the width of the sun, parts their colours, and adds a finer copy for the
// ripples. It stores the square root of a sixteenth of the light, to suit 8 bits.

const vec2 DISPERSION = vec2(0.0007, 0.0017);

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution, aside = 0.7 * vec2(DISPERSION.y, -DISPERSION.x);
    float red = texture(rays, place - DISPERSION).r, blue = texture(rays, place + DISPERSION).r;
    float green = 0.5 * (texture(rays, place + aside).r + texture(rays, place - aside).r);
    vec3 light = mix(vec3(red, green, blue), vec3(0.25 * (red + blue) + 0.5 * green), 0.3);
    float fine = texture(rays, place * mat2(2.0, 1.0, -1.0, 2.0)).r;
    fragColor = vec4(sqrt(light * (0.72 + 0.28 * fine) / 16.0), 1.0);
}
