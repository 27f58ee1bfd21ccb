// Detail that is finer than the maps. Each tile has a height in red, and its slope in green and blue, all round 0.5.
// The clouds' alpha is a broad noise, and the land's is the streets and villages of a lit region.
#include "tiled-gradient.glsl"

layout(location = 0) out vec4 cloudOut;
layout(location = 1) out vec4 landOut;

// Rounded heaps with creases between them. Turned over, they are ridges.
vec3 billows(vec2 uv, int cells, float gain, uint salt) {
    vec3 sum = vec3(0.0);
    float weight = 1.0, steepness = 1.0;
    for (int period = cells; period <= 256; period *= 2) {
        vec3 layer = tiledGradient(uv * float(period) + 0.37 * float(period / cells), period, salt + uint(period));
        float folded = sqrt(layer.x * layer.x + 0.002);
        sum += weight * vec3(folded - 0.2, steepness * layer.yz * layer.x / folded);
        weight *= gain;
        steepness *= 1.6;
    }
    return sum;
}

void main() {
    vec2 uv = gl_FragCoord.xy / u_resolution;
    vec3 broad = tiledGradient(6.0 * uv, 6, 1u), middle = tiledGradient(17.0 * uv, 17, 2u);
    vec2 bent = uv + 0.009 * broad.zy * vec2(1.0, -1.0) + 0.003 * middle.zy * vec2(1.0, -1.0);
    vec3 heaps = billows(bent, 14, 0.76, 100u), ridges = -billows(bent, 16, 0.62, 900u);
    float roads = 0.0;
    for (int period = 16; period <= 64; period *= 2) {
        vec3 field = tiledGradient(uv * float(period) + 0.3, period, 7u);
        float texels = abs(field.x) / (length(field.yz) + 0.01) * u_resolution.x / float(period);
        roads = max(roads, max(1.0 - texels, 0.0) * 4.0 / sqrt(float(period)));
    }
    float village = pow(random(cellKey(ivec2(gl_FragCoord.xy))), 7.0);
    cloudOut = 0.5 + vec4(0.62 * heaps.x, 0.09 * heaps.yz, 0.7 * broad.x + 0.45 * middle.x);
    landOut = vec4(0.5 + vec3(0.7 * ridges.x, 0.15 * ridges.yz), 0.5 * roads * (0.4 + village) + 0.6 * village);
}
