// The triangle between the three mirrors, through which the cell of glass is seen. Its longest side is 1.
#include "constants.glsl"

// The buffer holds the square root of the light's share of this.
const float BRIGHTEST = 5.0;

float wedgeAngle() { return PI / float(mirrors); }

// The triangle's far corner. The others are the origin and the point below this one on the x axis.
vec2 farCorner() { return vec2(cos(wedgeAngle()), sin(wedgeAngle())); }

// From 0 to 1 across the buffer, whose longer side follows the screen's.
vec2 cellPlace(vec2 point, vec2 corner) {
    vec2 place = 0.02 + 0.96 * point / corner;
    return u_screen.x < u_screen.y ? place.yx : place;
}
