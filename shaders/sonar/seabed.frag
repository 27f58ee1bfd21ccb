// The sea floor: its height, its slope east and north, and how rough it is.
#include "noise.glsl"
#include "sweep.glsl"

float heightAt(vec2 p) { return fbm(0.17 * p + 500.0 * u_seed, 5); }

void main() {
    const float STEP = 0.08;
    vec2 p = SEA * (2.0 * gl_FragCoord.xy / u_resolution - 1.0);
    float height = heightAt(p);
    vec2 slope = (vec2(heightAt(p + vec2(STEP, 0.0)), heightAt(p + vec2(0.0, STEP))) - height) / STEP;
    fragColor = vec4(height - 0.5, slope, random(cellKey(ivec2(gl_FragCoord.xy))));
}
