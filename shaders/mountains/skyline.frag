// The ridge that hides most of the sky on the light's side. The light keeps to that side and only rises and sets, so this
// gives its shadows at any hour. Red is the land's height, green the tangent of the ridge's angle, and blue 1 over its range.
#include "camera.glsl"
#include "maps.glsl"
#include "rolled.glsl"

// Nearer ridges are paint.frag's. The farthest is at about 16 km.
const float NEAREST = 0.35;
const int STEPS = 4 * SHADOW_STEPS;

void main() {
    vec2 uv = gl_FragCoord.xy / u_resolution, place = regionToLand(uv);
    float height = textureLod(skyline, uv, 0.0).r;
    vec2 ridge = vec2(-0.04, 0.05);
    for (int i = 0; i < keepRolled(STEPS, skyline); i++) {
        float along = float(i) / float(STEPS), range = NEAREST + along * (3.0 + 13.0 * along * along);
        // Far ranges are lowered, so that a low sun still reaches the peaks.
        float top = textureLod(skyline, landToRegion(place + range * lightSide()), 0.0).r - 0.045 * range;
        if ((top - height) / range > ridge.x) ridge = vec2(top - height, 1.0) / range;
    }
    fragColor = vec4(height, ridge, 1.0);
}
