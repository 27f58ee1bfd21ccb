// The colours that inks.frag chooses, and how the buffers hold light.
const int SUNLIGHT = 0, SKYLIGHT = 1, LAMPLIGHT = 2, WATER = 3, COOL_PAINT = 4, WARM_PAINT = 5, STONE = 6;

// Light up to 3 fits in 8 bits, and texels that are averaged in this form give smooth edges against a bright sky.
vec3 encoded(vec3 light) { return sqrt(light / 3.0); }
vec3 decoded(vec3 texel) { return 3.0 * texel * texel; }

// The place of a direction in the buffer `heavens`.
vec2 heavensUv(vec3 ray) { return vec2(0.5 + atan(ray.x, ray.z + 1e-6) / 6.2832, sqrt(abs(ray.y) / length(ray))); }
