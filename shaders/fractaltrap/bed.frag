// The table from above: the satin, the shadows of the large beads, and all the beads too small to draw one by one.
// It holds the square roots of how much light has the colour of glass, of a gem, of gold and of satin.
#include "falloff.glsl"
#include "set.glsl"

const int MOST_STEPS = 90;
const vec3 LAMP = vec3(-0.3, 0.35, 0.887);

// Away from the piece it lies in folds.
float satinAt(vec2 p, float folded) {
    float bend = sin(2.1 * p.x + 1.3 * p.y + TAU * u_seed) + 0.4 * sin(5.3 * p.x - 2.0 * p.y);
    float slope = 0.55 * sin(4.0 * p.x + 9.0 * p.y + 2.6 * bend) + 0.25 * sin(17.0 * p.y + 3.0 * p.x + 6.0 * bend);
    float threads = 1.0 + 0.12 * sin(900.0 * p.y + 30.0 * bend) * bell(3.0 * p);
    return (0.015 + 0.3 * bell(3.2 * (slope * folded - 0.55))) * threads;
}

// `local` is the point on a bead of radius 1.
float beadLight(vec2 local, float pixel) {
    float inside = max(1.0 - dot(local, local), 0.0), lit = max(dot(vec3(local, sqrt(inside)), LAMP), 0.0);
    return mix(min(3.0 * inside, 1.0) * (0.1 + 0.3 * lit * lit + 0.6 * pow(lit, 12.0)), 0.17, smoothstep(0.5, 2.0, pixel));
}

void main() {
    JuliaSet set = chosenSet();
    vec2 place = bedPlace(gl_FragCoord.xy / u_resolution), z = offTable(place, set), slope = turn(-heading);
    float steps = 0.0, texel = 0.7 * distance(place, bedPlace((gl_FragCoord.xy + 0.7) / u_resolution));
    bool onGem = false;
    for (; steps < float(MOST_STEPS) && dot(z, z) < pow(RING_RADIUS, 4.0 / 3.0); steps++) {
        onGem = distance(z, set.gem) < gemRadius();
        if (onGem) break;
        slope = 2.0 * times(z, slope);
        slope /= max(1.0, 1e-7 * length(slope));
        z = squared(z) + set.c;
    }

    // From here on, the unit is the radius of what the orbit landed on.
    float outwards = 0.5 * log(dot(z, z) + 1e-9) - log(RING_RADIUS), along = atan(z.y, z.x + 1e-9) / beadPitch();
    vec2 local = onGem ? (z - set.gem) / gemRadius() : vec2(outwards, beadPitch() * (along - round(along))) / ringBeadRadius();
    slope = onGem ? slope / gemRadius() : over(slope, z + 1e-9) / ringBeadRadius();
    float radius = 1.0 / (length(slope) + 1e-6), small = 1.0 - smoothstep(0.01, 0.03, radius / reach);
    float light = small * beadLight(times(local, conjugate(slope)) * radius, texel / radius);

    float depth = steps - log2(1.0 + max(outwards / log(RING_RADIUS), -0.5));
    float satin = satinAt(place, 1.0 - smoothstep(2.8, 5.5, depth)) * (1.0 - 0.93 * smoothstep(3.9, 5.0, depth));
    fragColor = vec4(0.0, 0.0, 0.0, satin);
    if (onGem) fragColor = small * (length(local) < 1.0 - bezel ? vec4(0.0, 0.04 + 0.6 * light, 0.0, 0.0) : vec4(0.0, 0.0, 0.35, 0.0));
    else if (steps > LAST_GLASS) fragColor.z = light * (0.14 + 0.9 * smoothstep(0.7, 4.0, radius / texel) + 2.4 * smoothstep(16.0, 34.0, depth));
    else if (steps > LAST_PEARLS) fragColor.x = light * glassShade(steps);
    fragColor = sqrt(fragColor);
}
