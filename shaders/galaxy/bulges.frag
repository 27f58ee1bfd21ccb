// The whole glow of each bulge. discs.frag then dims the part that is behind the dust.
#include "bulge.glsl"
#include "camera.glsl"
#include "galaxy.glsl"

#stage vertex
out vec3 point;
flat out vec3 eye, tint;

void main() {
    Galaxy it = galaxy(gl_InstanceID);
    eye = eyeIn(it);
    tint = colour(OLD);
    // It faces the eye, and grows as the eye comes close so that it still covers the glow.
    vec3 across = normalize(cross(eye, vec3(0.0, 0.0, 1.0))), up = normalize(cross(across, eye));
    float reach = BULGE_REACH * inversesqrt(max(1.0 - BULGE_REACH * BULGE_REACH / dot(eye, eye), 0.1));
    point = reach * (quadCorner().x * across + quadCorner().y * up);
    gl_Position = toClip(vec4(toWorld(it, point), 1.0));
}

#stage fragment
#include "volume.glsl"
in vec3 point;
flat in vec3 eye, tint;

// The jitter hides the steps of the buffer that holds the light.
void main() { fragColor = vec4(tint * bulgeLight(eye, point).x * (0.985 + 0.03 * stepJitter(gl_FragCoord.xy)), 0.0); }
