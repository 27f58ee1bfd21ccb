// How much of the lamp's light reaches a place, given in the lamp's axes.
#include "stage.glsl"

// The beam is strongest through the middle of the room.
float beam(vec3 place) { return 1.0 / (1.0 + dot(place.xy * place.xy, vec2(0.035 - 0.022 * wideness(), 0.03))); }

// `shadows` sums a weight for each pipe that rises with its height. Dividing leaves about 1 for a pipe at this height.
float unshadowed(vec3 place) {
#if SHADOWS
    float above = textureLod(shadows, 0.5 + 0.5 * place.xy / SHADOW_REACH, 0.0).r * shadowWeight(-place.z);
    return 1.0 / (1.0 + 1.3 * max(above - 1.25, 0.0));
#else
    return 0.85;
#endif
}
