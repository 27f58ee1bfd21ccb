// The films themselves.
#define DRAWN ITSELF
#include "film.glsl"
