// The texels of `lights` that follow the sky's.
#include "sky-store.glsl"

const int KEY_DIRECTION = 8;  // of the sun, or at night of the moon, as sky-light.glsl has them: z is ahead
const int KEY_GLOW = 9;       // its light in the mist
const int GOLD = 10, HAZE_HUE = 11, LIGHT_ON_LAND = 12, LIGHT_ON_RING = 13;

vec3 storedLight(int index) { return texelFetch(lights, ivec2(index, 0), 0).rgb; }
