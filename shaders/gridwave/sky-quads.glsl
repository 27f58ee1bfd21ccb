// The sky is one quad for each side. The land hides all that is lower, and it ends sooner towards the sides.
#include "dusk.glsl"
#include "valley.glsl"

// Further aside than any screen sees.
const float WIDEST = 60.0;

// This vertex's direction, as in air.glsl.
vec2 skyCorner() {
    float aside = WIDEST * max(quadCorner().x, 0.0);
    float lowest = -1.3 * (lens.eye.y + 1.0) * (1.0 / float(ROWS) + aside / float(COLUMNS));
    return vec2(gl_InstanceID == 0 ? aside : -aside, quadCorner().y < 0.0 ? lowest : WIDEST);
}
