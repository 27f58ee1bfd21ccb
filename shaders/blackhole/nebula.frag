// Bakes half a turn of the galaxy's band. The channels are the square roots of the light of its old stars, of its young
// ones and of its glowing gas, and how much light its dust lets through.
#include "falloff.glsl"
#include "layered-mist.glsl"

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution, chart = place * vec2(5.0, 2.8);
    vec4 broad = mistAt(place * vec2(1.0, 0.55)), fine = layeredMist(chart + 0.05 * mistAt(2.0 * chart).xy);
    float latitude = 2.0 * place.y - 1.0, height = latitude + 0.25 * (broad.x - 0.5);
    float core = bell(height / (0.04 + 0.22 * broad.y * broad.y)), arms = bell(height / 0.26) * (1.0 - latitude * latitude);

    float lanes = smoothstep(0.42, 0.8, fine.x + 0.2 * bell(height / 0.1 + 3.0 * (broad.z - 0.5)));
    float clear = exp(-5.0 * lanes), clumps = 7.0 * fine.y * fine.y * fine.y;
    // Dust reddens, so it hides the young stars most.
    vec3 light = vec3(0.55 * core * clumps * clear, 0.3 * arms * clumps * clear * clear,
                      arms * smoothstep(0.5, 0.95, 0.6 * fine.z + 0.5 * broad.w) * sqrt(clear));
    fragColor = vec4(sqrt(light), clear * (0.3 + 0.7 * arms));
}
