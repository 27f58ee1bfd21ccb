// The dark to the left and right of the blaze, and above and below it.
#include "heat.glsl"

#stage vertex
#include "hearth.glsl"

out vec2 place;

void main() {
    // Each quad joins one side of the blaze to the same side of a frame well outside the screen.
    float along = quadCorner().x, side = float(gl_InstanceID % 2) * 2.0 - 1.0;
    vec2 corner = gl_InstanceID < 2 ? vec2(side, along) : vec2(along, side);
    vec2 frame = corner * (3.0 * extent() / min(u_zoom_scale, 1.0));
    place = quadCorner().y < 0.0 ? blown(flameOutline(corner, 0.99 * blazeSize())) : frame;
    passHues();
    gl_Position = clipPosition(hearth() + place);
}

#stage fragment
void main() { fragColor = develop(haze()); }
