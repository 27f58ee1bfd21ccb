// Where the instruments sit on the panel, which is the plane z = 0.
#include "view.glsl"

// The radii of the ball's window and of a dial, and how far out the tapes and the dials are.
const float WINDOW = 9.0, DIAL = 5.6, TAPE_PLACE = 15.6, DIAL_PLACE = 26.4;
// How far the aircraft symbol stands out from the panel.
const float WING_LIFT = 1.2;
// Half of a tape's window, across it and along it.
const vec2 TAPE = vec2(2.7, 8.0);

// The instruments stand in a row, or on an upright screen in a column.
vec2 inRow(vec2 p) { return extent().y > 1.2 ? p.yx : p; }
