// Follows each ray of the sun down through the hall. Shadows grow softer on the way. The second output is the same light as
// dust shows it: in bundles, and only where it came through the roof, since the rest would make an even fog.
#include "hall.glsl"

const int STEPS = 10;  // between two of the heights that are kept

layout(location = 0) out vec4 onStone;
layout(location = 1) out vec4 onDust;

float throughSlabs(vec2 place) {
    ivec2 bay = bayAt(place);
    return hasSlab(bay, int((place.y - pillarPlace(bay).y) / BAY * float(SLABS))) ? 0.0 : 1.0;
}

float gapToStone(vec3 point) {
    vec2 away = abs(point.xz - (floor(point.xz / BAY) + 0.5) * BAY);
    float gap = point.y > LINTEL ? min(away.x, away.y) - LINTEL_HALF_WIDTH : length(away) - (point.y > RIM ? LINTEL_HALF_WIDTH : pillarRadius(point.y));
    return max(gap, abs(point.x) - HALF_WIDTH - (point.y > LINTEL ? LINTEL_HALF_WIDTH : 2.0));
}

void main() {
    vec2 middle = (gl_FragCoord.xy / u_resolution - vec2(0.5, 0.0)) * vec2(SUNLIT_WIDTH, PERIOD);
    vec3 foot = vec3(middle.x, 6.0, middle.y) - 6.0 * towardsLight();
    float light = 0.0;
    for (int tap = 0; tap < 8; tap++) light += throughSlabs((foot + ROOF * towardsLight()).xz + 0.02 * float(tap) - 0.07) / 8.0;
    vec4 kept = vec4(light);
    for (int index = 3 * STEPS; index >= 0 && light > 0.0; index--) {
        float height = SUNLIT_STEP * float(index) / float(STEPS);
        light = min(light, smoothstep(-0.08, 0.08, gapToStone(foot + height * towardsLight())));
        kept.rgb = mix(kept.rgb, vec3(light), step(vec3(0.0, 1.0, 2.0) * float(STEPS), vec3(float(index))));
    }
    float bundles = smoothstep(0.46, 0.66, textureLod(mist, gl_FragCoord.xy / u_resolution * vec2(5.0, 3.0), 0.0).r);
    onStone = kept;
    onDust = kept * bundles * clamp(HALF_WIDTH - abs(foot.x + ROOF * towardsLight().x), 0.0, 1.0);
}
