// The layers of paint, with x across the pour. Each row is twice as blurred as the one below, which is cheaper to read
// than a mipmap. rgb is the square root of the colour, and alpha the slope.

#stage vertex
#include "dyes.glsl"

flat out mat3 dyes;
flat out vec3 pale;

void main() {
    dyes = paintDyes();
    pale = pearl(dyes);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "noise.glsl"

flat in mat3 dyes;
flat in vec3 pale;

// From deep to pale through the first two dyes, and back through the third. It repeats every 1.
vec3 pigment(float phase) {
    float t = fract(phase);
    vec3 colour = mix(0.03 * dyes[2], 0.05 * dyes[1], smoothstep(0.0, 0.06, t));
    colour = mix(colour, 0.5 * dyes[1], smoothstep(0.06, 0.38, t));
    colour = mix(colour, dyes[0], smoothstep(0.38, 0.62, t));
    colour = mix(colour, 1.5 * pale, smoothstep(0.63, 0.67, t));
    colour = mix(colour, 0.7 * dyes[2], smoothstep(0.68, 0.71, t));
    return mix(colour, 0.03 * dyes[2], sqrt(smoothstep(0.73, 0.97, t)));
}

void main() {
    float density = float(layers) / 8.0, across = 3.0 * gl_FragCoord.x / u_resolution.x;
    float depth = density * across + 40.0 + 9.0 * u_seed, blur = density * exp2(gl_FragCoord.y - 0.5) * 3.0 / u_resolution.x;

    // Each dye is drawn out into finer and finer streaks in its neighbours.
    float streaks = 0.0, count = 13.0, weight = 1.0;
    for (int octave = 0; octave < STREAK_OCTAVES; octave++) {
        streaks += weight * (noise(count * depth) - 0.5) * (1.0 - smoothstep(0.3, 1.0, count * blur));
        count *= 2.3;
        weight *= 0.75;
    }
    vec3 colour = vec3(0.0);
    for (float tap = -1.0; tap <= 1.0; tap++) colour += pigment(1.25 * (depth + 0.7 * tap * blur) + 0.15 * streaks) / 3.0;

    // The paint lies in rounded ropes, with a dark crease between each two.
    float side = 2.0 * fract(4.5 * depth + 1.1 * noise(4.0 * depth)) - 1.0;
    float rounded = 1.0 - smoothstep(0.9 - 16.0 * blur, 1.0, abs(side));
    float slope = -side * (0.55 + 0.45 * side * side) * rounded + 0.09 * streaks;
    colour *= max(1.0 + 0.6 * streaks, 0.1) * (0.3 + 0.7 * rounded) * (1.0 - 0.35 * side * side);
    fragColor = vec4(sqrt(colour), 0.5 + 0.5 * slope);
}
