// A tile of rippled sand: its slope, its height and its grains. The ripples follow the phase of a sum of nearly equal
// waves, so they fork where those cancel.
#include "constants.glsl"
#include "hash.glsl"
#include "tiled-gradient.glsl"

const vec2 RIPPLES = vec2(7.0, 19.0); // across the tile

float heightAt(vec2 place) {
    vec2 sum = vec2(0.0);
    for (uint index = 0u; index < 9u; index++) {
        vec3 chance = random3(index + 41u);
        float phase = TAU * (dot(RIPPLES + round((chance.xy - 0.5) * vec2(9.0, 4.0)), place) + chance.z);
        sum += vec2(cos(phase), sin(phase));
    }
    float wave = sum.x / sqrt(dot(sum, sum) + 0.8);
    return 1.0 - sqrt(0.54 - 0.5 * wave);
}

void main() {
    const float STEP = 0.001;
    vec2 place = gl_FragCoord.xy / u_resolution;
    float height = heightAt(place);
    vec2 slope = 0.0085 * (vec2(heightAt(place + vec2(STEP, 0.0)), heightAt(place + vec2(0.0, STEP))) - height) / STEP;
    vec3 lumps = tiledGradient(90.0 * place, 90, 1u);
    vec2 chance = random2(cellKey(ivec2(gl_FragCoord.xy)));
    // Dark grit and bits of shell gather in the troughs.
    float grit = step(chance.y, 0.03 * (1.0 - height) * (1.0 - height));
    fragColor = vec4(0.5 + 0.5 * slope + 0.05 * lumps.yz, height, 0.5 + (chance.x - 0.5) * (0.3 + grit) + 0.08 * lumps.x);
}
