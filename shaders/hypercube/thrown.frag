// The coloured light that the films throw on the floor.
#define DRAWN THROWN
#include "film.glsl"
