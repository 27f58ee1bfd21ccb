// The grid that the pipes grow in, and how `state` holds it.
//
// A cell's texel is the step at which a pipe reached it, the directions in which that came and left, and its key,
// which is 0 for none. Above the cells are three rows of heads, for this step and the two before, and then the clock.
// A head's texel is its cell's number or -1, the direction in which it came, its pipe's key and the steps it has left.

const ivec3 GRID = ivec3(32, 22, 10);
const int HEADS = 12;
const int HEAD_ROW = GRID.y * GRID.z, CLOCK_ROW = HEAD_ROW + 3;
// Steps from a head reaching a cell to the tail leaving it. `sorted` has room for HEADS times this.
const float LIFE = 23.0;
const float NO_DIRECTION = 6.0;
// A pipe's key is from 1 to this, and is also its place on the palette.
const float KEYS = 65536.0;

// Directions are +x, -x, +y, -y, +z and -z.
ivec3 stride(int direction) { return ivec3(equal(ivec3(direction / 2), ivec3(0, 1, 2))) * (1 - direction % 2 * 2); }

int cellNumber(ivec3 cell) { return cell.x + GRID.x * (cell.y + GRID.y * cell.z); }
ivec3 numberedCell(int number) { return ivec3(number % GRID.x, number / GRID.x % GRID.y, number / (GRID.x * GRID.y)); }
vec3 cellCentre(ivec3 cell) { return vec3(cell) + 0.5 - 0.5 * vec3(GRID); }

vec4 cellState(ivec3 cell) { return texelFetch(state, ivec2(cell.x, cell.y + GRID.y * cell.z), 0); }
vec4 headState(int head, int stepsAgo) { return texelFetch(state, ivec2(head, HEAD_ROW + stepsAgo), 0); }

// Whole steps, and the share of the next.
vec2 clock() { return texelFetch(state, ivec2(0, CLOCK_ROW), 0).xy; }

// From 0 to 1 while the tip crosses the cell. The picture is two steps behind, when the way out is known.
float ageOf(vec4 cell) { return clock().x - cell.x - 2.0 + clock().y; }

bool isShown(vec4 cell) { return cell.w > 0.0 && ageOf(cell) >= 0.0; }
