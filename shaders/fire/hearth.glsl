// Where the fire stands. Hearth points have their origin in the middle of the bed of coals.
#include "view.glsl"

// Half the width of the fire.
float reach() { return width * (0.3 + 0.5 * extent().x); }

// It wanders, so that no coal burns into the screen.
vec2 hearth() { return vec2(0.09 * sin(0.043 * now()), 0.025 * sin(0.061 * now()) + 0.27 - extent().y); }

// Half the width of the flames, and their height.
vec2 blazeSize() { return vec2(1.1 * reach(), height * (0.55 + 1.35 * extent().y)); }

// Where the wind carries a point of the fire.
vec2 blown(vec2 point) { return vec2(point.x + 0.4 * wind * point.y / extent().y, point.y); }

// A corner of the shape that holds flames of this size.
vec2 flameOutline(vec2 corner, vec2 size) {
    return size * (corner.y > 0.0 ? vec2(0.25 * corner.x, 1.05) : vec2(1.1 * corner.x, -0.04));
}
