// A row for each spark: where it is now and where it has been, and how brightly it burned there.
// The wind draws skeins of them across the snow and up round the tree, and a curl field bends them on the way.
#include "constants.glsl"
#include "hash.glsl"
#include "view.glsl"

const int SKEINS = 5;
const float TRAIL = 0.085;  // of the whole journey

// Each wave shears across its own direction, so the field has no divergence.
vec3 curled(vec3 point, float strength) {
    float phase = 0.09 * now() + 60.0 * u_seed, frequency = 0.75;
    for (int wave = 0; wave < 3; wave++) {
        point.x += strength / frequency * sin(frequency * (point.y + 0.6 * point.z) + phase);
        point.z += strength / frequency * sin(frequency * (point.x - 0.7 * point.y) - 1.3 * phase);
        point.y += strength / frequency * sin(frequency * (point.z + 0.8 * point.x) + 0.7 * phase) * min(0.45 * point.y, 0.8);
        frequency *= 1.9;
        strength *= 0.8;
        phase += 2.1;
    }
    return point;
}

void main() {
    int spark = int(gl_FragCoord.y);
    vec4 chance = random4(uint(spark)), skein = random4(seedKey() + uint(spark % SKEINS));
    vec3 stray = random3(uint(spark) + 9000u) - 0.5;
    stray *= (0.3 + 2.2 * fullness) * (0.35 + 3.0 * pow(chance.x, 6.0));
    float behind = floor(gl_FragCoord.x) / (u_resolution.x - 1.0);
    float journey = (1.0 + TRAIL) * fract(random(uint(spark) + 5000u) + now() * (0.016 + 0.01 * chance.y)) - behind * TRAIL * (0.5 + 0.5 * chance.z);

    float far = max(1.0 - journey / 0.36, 0.0), climb = max(journey - 0.14, 0.0) / 0.86;
    float radius = 1.25 + 0.6 * skein.x + 6.0 * far * far + flare * climb * climb + stray.x * (0.6 + far + climb);
    float angle = TAU * float(spark % SKEINS) / float(SKEINS) + skein.y + 0.02 * now() + twist * winding * (journey - 0.3 * far * (2.0 - far)) + 0.25 * stray.y;
    float height = 0.12 + (3.6 + 2.4 * skein.z) * climb * sqrt(climb) + abs(stray.z) * (0.35 + 1.5 * climb);
    vec3 point = curled(vec3(radius * cos(angle), height, radius * sin(angle)), 0.27 * twist);
    fragColor = vec4(point, smoothstep(0.0, 0.08, journey) * smoothstep(1.0, 0.7, journey));
}
