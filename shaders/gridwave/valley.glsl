// The grid of the land, which rolls towards the eye a row at a time.
#include "view.glsl"

const int COLUMNS = 40, ROWS = 44;
const float ROWS_A_SECOND = 1.5;

float travelled() { return ROWS_A_SECOND * now(); }
