// The camera, and the lamp that shines through the steam from behind the pipes.
#include "aspect.glsl"
#include "camera-lens.glsl"
#include "falloff.glsl"
#include "project.glsl"

// The grid is no deeper on a wide screen, so a wide angle would show its ends.
void setCamera() {
    lens = cameraLens(0.04);
    lens.power *= 1.0 + 0.25 * wideness();
}

// -1 in a run whose lighting is mirrored, and otherwise 1.
float lampSide() { return u_seed < 0.5 ? -1.0 : 1.0; }

vec2 lampInView() { return lampPlace * vec2(lampSide(), 1.0) * extent(); }

// The light of the steam at a point of the view.
vec3 steamLight(vec2 point, vec3 warm, vec3 cool) {
    vec2 away = point - lampInView();
    return cool * 0.05 * (0.04 + bell(0.42 * away)) * (1.0 - bell(0.9 * away)) + warm * 0.75 * bell(1.5 * away) + (warm + 0.25) * 3.0 * bell(5.0 * away);
}

vec3 warmInk() { return texelFetch(inks, ivec2(0, 0), 0).rgb; }
vec3 coolInk() { return texelFetch(inks, ivec2(1, 0), 0).rgb; }
