// The fire is a few sheets of flame, from the tall ones at the back to a fringe among the coals.
#include "hearth.glsl"

// Height and width as shares of the whole fire's, the level of the foot, and the share in front of the wood.
const vec4 SHEETS[4] = vec4[](
    vec4(1.0, 0.78, 0.0, 0.0), vec4(0.75, 0.97, -0.02, 0.0), vec4(0.62, 0.75, 0.03, 0.55), vec4(0.3, 0.9, -0.06, 1.0));

out vec2 place;
flat out vec2 size;
flat out float inFront, id;

void main() {
    vec4 sheet = SHEETS[gl_InstanceID];
    size = sheet.yx * blazeSize();
    inFront = sheet.w;
    id = float(gl_InstanceID);
    place = flameOutline(quadCorner(), size);
    gl_Position = clipPosition(hearth() + place + vec2(0.0, sheet.z));
}
