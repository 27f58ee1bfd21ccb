// A cell as a domed, banded stone: lit from behind, with a window reflected in its polish.
#include "falloff.glsl"
#include "finish.glsl"
#include "noise.glsl"

const float GAP = 0.006;
const float SHOULDER = 0.13;  // how far in from its edge the dome keeps rising
const vec2 WINDOW = vec2(-0.6, 0.8);

flat in mat2x4 wallX, wallY, wallAt;
flat in vec3 coreHue, rimHue;
flat in vec4 traits;
flat in float pixel, glow;
in vec2 local, place;

// The outward slope, and the distance to the walls with the corners rounded off.
vec3 inset() {
    const float ROUNDING = 0.3;
    const vec4 ONES = vec4(1.0);
    vec4 a = wallAt[0] - wallX[0] * local.x - wallY[0] * local.y;
    vec4 b = wallAt[1] - wallX[1] * local.x - wallY[1] * local.y;
    a = ROUNDING / max(a + ROUNDING, 0.05);
    b = ROUNDING / max(b + ROUNDING, 0.05);
    vec4 a8 = a * a, b8 = b * b;
    a8 *= a8, b8 *= b8;
    a8 *= a8, b8 *= b8;
    float total = dot(a8 + b8, ONES);
    vec2 slope = vec2(dot(a8, wallX[0]) + dot(b8, wallX[1]), dot(a8, wallY[0]) + dot(b8, wallY[1])) / total;
    return vec3(slope, ROUNDING * (inversesqrt(sqrt(sqrt(total))) - 1.0) - GAP);
}

// Uneven layers, as agate lays them down from the walls inwards.
float bands(float depth) {
    float phase = depth * (34.0 + 30.0 * traits.z) + 200.0 * traits.w;
    float layer = noise(vec2(phase, 0.5 + 1.4 * local.x - local.y));
    // Hairlines follow the broad layers, where there are pixels enough to show them.
    float hairline = abs(2.0 * fract(3.0 * layer + 1.5 * phase) - 1.0) - 0.5;
    return layer + 0.3 * hairline * bell(70.0 * pixel);
}

void main() {
    vec3 shape = inset();
    float depth = max(shape.z, 0.0), rim = max(1.0 - depth / SHOULDER, 0.0);
    vec3 normal = normalize(vec3(shape.xy * (0.1 + 1.5 * rim * rim * rim) + 0.5 * local, 1.0));

    // The layers lie under the surface, so they slide as it turns. Light from the window gathers on the far side.
    float leaning = dot(normal.xy, WINDOW);
    float sunk = depth * (1.0 + 1.2 * dot(local, traits.xy - 0.5));
    float layers = bands(sunk), core = depth / (depth + 0.2);
    float gathered = max(-leaning, 0.0) * (1.0 - rim * rim);
    vec3 body = mix(rimHue * rimHue, coreHue, min(1.2 * core + 0.5 * layers * core, 1.0));
    float through = glow * (0.1 + 6.0 * core * core * core) + (0.25 + 2.5 * glow) * gathered * gathered;
    vec3 light = body * (0.3 + 1.5 * layers * layers) * through;

    float across = dot(normal.xy, vec2(WINDOW.y, -WINDOW.x)) + 0.1 * place.x;
    float window = stripe(leaning - 0.56, 0.06, 0.03 + 6.0 * pixel) * bell(across / 0.25);
    float sky = max(leaning + 0.1, 0.0), edge = rim * rim * rim;
    light += mix(coreHue, vec3(1.0), 0.5) * (window * (0.22 + 1.5 * glow) + 0.06 * sky * sky);
    light += rimHue * edge * edge * (0.04 + 0.9 * glow);
    fragColor = finish(light) * clamp(shape.z / pixel + 0.5, 0.0, 1.0);
}
