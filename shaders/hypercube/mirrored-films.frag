// The films, upside down in the wet floor.
#define DRAWN REFLECTION
#include "film.glsl"
