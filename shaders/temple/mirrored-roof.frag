// The reflection of roof.frag.
#define MIRRORED
#include "roof.frag"
