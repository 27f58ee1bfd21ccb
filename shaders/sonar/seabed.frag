// The sea floor: its height, its slope east and north, and how rough it is.
#include "noise.glsl"
#include "sweep.glsl"

// Rolling ground, with sharp ridges that are strongest on the heights.
float heightAt(vec2 p) {
    const mat2 NEXT_OCTAVE = mat2(1.74, 1.03, -1.03, 1.74);
    p = 0.17 * p + 100.0 * u_seed;
    float height = fbm(p, 3), weight = 0.16 * height;
    p *= 3.1;
    for (int octave = 0; octave < RIDGE_OCTAVES; octave++) {
        p = NEXT_OCTAVE * p + 3.7;
        height += weight * (0.18 - abs(noise(p) - 0.5));
        weight *= 0.45;
    }
    return height;
}

void main() {
    float texel = 2.0 * SEA / u_resolution.x;
    vec2 p = SEA * (2.0 * gl_FragCoord.xy / u_resolution - 1.0);
    float height = heightAt(p);
    vec2 slope = (vec2(heightAt(p + vec2(texel, 0.0)), heightAt(p + vec2(0.0, texel))) - height) / texel;
    fragColor = vec4(height - 0.5, slope, random(cellKey(ivec2(gl_FragCoord.xy))));
}
