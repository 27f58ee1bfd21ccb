// The view and the lamp, which stands among the trees behind. Places are in the bubble's radii, from its middle.
#include "aspect.glsl"
#include "falloff.glsl"

float viewSize() { return frame.z * (1.0 + 0.05 * uprightness()); }
vec2 viewMiddle() { return frame.xy * vec2(1.0 - 0.8 * uprightness(), 1.0); }

vec2 stagePlace(vec2 point) { return viewMiddle() + viewSize() * point; }
vec2 stagePoint(vec2 place) { return (place - viewMiddle()) / viewSize(); }

vec3 warmHue() { return texelFetch(hues, ivec2(0, 0), 0).rgb; }
vec3 coldHue() { return texelFetch(hues, ivec2(1, 0), 0).rgb; }
vec3 duskHue() { return texelFetch(hues, ivec2(2, 0), 0).rgb; }

// How much of the lamp's light ice at this place scatters towards the eye.
float backlight(vec2 place) { return bell(0.8 * (place - lamp)); }

// The top of the snow that the bubble rests in.
float crestAt(float x) { return -0.79 + 0.05 * sin(1.3 * x + 40.0 * u_seed) + 0.02 * sin(3.7 * x + 90.0 * u_seed) - 0.3 * (1.0 - bell(0.3 * x)); }
