// What the passes share: the extent of the volumes, the stretches of a ray and the colours.
#include "cloud.glsl"
#include "view.glsl"
#include "volume.glsl"

const vec3 REACH = vec3(3.4, 2.6, 3.2);
// Rays end here.
const float FAR = 13.0;
// `hotGas` holds the light that a ray has gathered by each of these distances.
const vec4 STRETCH_ENDS = vec4(2.8, 5.0, 7.5, FAR), STRETCH_STARTS = vec4(0.0, STRETCH_ENDS.xyz);
// Fine noise adds no dust further than this from the baked surface.
const float ROUGHNESS = 0.2;

// The texels of `colours`.
const int HOT_GAS = 0, RIM = 1, DEEP = 2, STARLIGHT = 3;

Cloud cloudAt(vec3 point) { return unpackCloud(textureLod(cloud, squeezedPlace(point, REACH), 0.0)); }

vec3 pixelRay(vec2 pixel) { return normalize(u_camera * vec3((2.0 * pixel / u_resolution - 1.0) * extent(), 1.0)); }
