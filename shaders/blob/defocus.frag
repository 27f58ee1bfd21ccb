// The forest ahead, as seen by a lens that is focused on the body.
#include "forest.glsl"
#include "hash.glsl"
#include "rolled.glsl"

const float GOLDEN_ANGLE = 2.39996;
const int GLINT_LAYERS = 4;

vec3 forestLight(vec3 ray, float level) { return unpackLight(textureLod(forest, forestPlace(normalize(ray)), level).rgb); }

// Dew on the lit leaves is too small to paint, but the lens opens each glint into a disc.
vec3 glints(vec2 bearing, float level) {
    float spacing = 3.4 * defocus;
    float edge = 0.12 * defocus + fwidth(bearing.y);
    vec3 sum = vec3(0.0);
    for (int layer = 0; layer < keepRolled(GLINT_LAYERS, forest); layer++) {
        vec2 shift = random2(uint(layer)), cell = floor(bearing / spacing + shift);
        vec4 chance = random4(cellKey(ivec3(cell, layer)) + seedKey());
        vec2 centre = spacing * (cell - shift + 0.32 + 0.36 * chance.xy);
        vec3 behind = forestLight(vec3(centre, -1.0), level - 1.0);
        float leaves = smoothstep(0.03, 0.15, behind.g) * (1.0 - smoothstep(1.0, 2.0, behind.r)) * smoothstep(0.09, 0.17, abs(centre.y - 0.06));
        float disc = smoothstep(0.0, edge, defocus * (0.8 + 0.25 * chance.z) - distance(bearing, centre));
        sum += disc * leaves * pow(chance.w, 4.0) * (1.3 * behind + vec3(0.06, 0.08, 0.03));
    }
    return sum;
}

void main() {
    vec3 ray = defocusedRay(gl_FragCoord.xy / u_resolution), sum = vec3(0.0);
    float level = log2(0.2 * defocus * float(textureSize(forest, 0).y));
    for (int tap = 0; tap < keepRolled(DEFOCUS_TAPS, forest); tap++) {
        float angle = GOLDEN_ANGLE * float(tap), radius = defocus * sqrt((float(tap) + 0.5) / float(DEFOCUS_TAPS));
        sum += forestLight(ray + radius * vec3(cos(angle), sin(angle), 0.0), level);
    }
    vec3 light = sum / float(DEFOCUS_TAPS) + glints(ray.xy / -ray.z, level);
    // The background is dimmed, so it is stored with finer steps than the forest.
    fragColor = vec4(sqrt(light / (1.0 + light)) + (random(cellKey(ivec2(gl_FragCoord.xy))) - 0.5) / 400.0, 1.0);
}
