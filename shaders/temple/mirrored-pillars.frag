// The reflection of pillars.frag.
#define MIRRORED
#include "pillars.frag"
