// For marching a ray through cloud, smoke or gas, from the eye outwards.

// What a ray has met so far. Start from NOTHING_GATHERED.
struct Gathered {
    vec3 light;
    vec3 transmittance;
};
const Gathered NOTHING_GATHERED = Gathered(vec3(0.0), vec3(1.0));

// Adds a stretch of this optical depth, which would have the colour `source` if it were opaque. It is exact for a step
// of any length. It returns the share of the pixel that the stretch takes.
vec3 gather(inout Gathered gathered, vec3 source, vec3 opticalDepth) {
    vec3 share = gathered.transmittance * (1.0 - exp(-opticalDepth));
    gathered.light += share * source;
    gathered.transmittance -= share;
    return share;
}

// The mean depth under a surface along a step, from the signed distances at its ends. A density that is a multiple of
// this shows no slices, even with long steps.
float meanDepthInside(float from, float to) {
    float deeper = max(-min(from, to), 0.0), shallower = -max(from, to);
    return shallower >= 0.0 ? 0.5 * (deeper + shallower) : 0.5 * deeper * deeper / (deeper - shallower);
}

// Henyey and Greenstein's phase function, with a mean of 1. `cosine` is 1 when looking at the light, and `forward`
// runs from 0, for even scattering, to below 1.
float scattering(float cosine, float forward) {
    float spread = 1.0 + forward * (forward - 2.0 * cosine);
    return (1.0 - forward * forward) * inversesqrt(spread) / spread;
}

// From 0 to 1, and far apart for neighbouring pixels. Shift a ray's first step by it to hide slices.
float stepJitter(vec2 pixel) { return fract(dot(floor(pixel), vec2(0.7548777, 0.5698403))); }

// Fits all of space into a volume, from 0 to 1. Texels are finest at the origin, and three times as long at `reach`.
vec3 squeezedPlace(vec3 point, vec3 reach) { return 0.5 + 0.5 * point * inversesqrt(point * point + reach * reach); }

// The way back, for the pass that bakes the volume.
vec3 unsqueezedPoint(vec3 place, vec3 reach) {
    vec3 centred = 2.0 * place - 1.0;
    return reach * centred * inversesqrt(1.0 - centred * centred);
}
