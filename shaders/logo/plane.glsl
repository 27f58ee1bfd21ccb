// A sheet of air in the mark's plane, for what is worked out pixel by pixel. For both stages.
#include "front.glsl"
#include "inks.glsl"

#stage vertex
#include "act.glsl"

out vec2 place, corner;
flat out vec2 origin, halfSize, toUv;
flat out vec4 timing;

// It reaches this far past the mark, to the left and below, and to the right and above.
void drawPlane(Act act, vec2 before, vec2 after) {
    corner = quadCorner();
    place = mix(-act.halfSize - before, act.halfSize + after, 0.5 + 0.5 * corner);
    origin = act.front.origin;
    timing = vec4(act.front.seconds, act.front.shift);
    halfSize = act.halfSize;
    toUv = act.uvScale;
    gl_Position = throughShiftedLens(vec3(place, 0.0));
}

#stage fragment
in vec2 place, corner;
flat in vec2 origin, halfSize, toUv;
flat in vec4 timing;

float absenceAt(vec2 at) { return absenceAt(Front(origin, timing.xyz, timing.w), at); }

// The same for a front that is not ragged.
float smoothAbsenceAt(vec2 at) { return timing.x + timing.y * distance(at, origin); }

vec4 markAt(vec2 at, float level) { return textureLod(u_logo, 0.5 + at * toUv, level); }
vec3 hueAt(vec2 at, float level) { return markHueAt(0.5 + at * toUv, level); }

// Falls to 0 at the sheet's edges.
float borderFade() { return 1.0 - smoothstep(0.8, 1.0, max(abs(corner.x), abs(corner.y))); }
