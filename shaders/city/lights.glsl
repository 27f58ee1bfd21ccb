// The texels of `lights` that follow the sky's.
#include "sky-store.glsl"

const int KEY_DIRECTION = 8;  // of the sun, or once that has set, of the moon
const int KEY_COLOUR = 9;     // with how far the lamps are on in alpha
const int AMBIENT = 10, GOLD = 11, STREET_LAMP = 12, NIGHT_AIR = 13, TAIL_LIGHT = 14, FLOODLIGHT = 15;

vec4 storedLight(int index) { return texelFetch(lights, ivec2(index, 0), 0); }
