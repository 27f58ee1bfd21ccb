// For a picture that is the same upside down: draw its top half into `topHalf`, and end with half-turn.frag.
#include "view.glsl"

// Sets a vertex shader's position, and gives the point of the view that is there.
vec2 coverTopHalf() {
    vec2 corner = vec2(quadCorner().x, max(quadCorner().y, -2.0 / u_resolution.y));
    gl_Position = vec4(corner, 0.0, 1.0);
    return corner * extent() / u_zoom_scale;
}

// The direction of the screen's longer side.
vec2 longAxis() { return u_screen.x >= u_screen.y ? vec2(1.0, 0.0) : vec2(0.0, 1.0); }
