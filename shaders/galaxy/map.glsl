// A texel of `map`: the disc seen from above. It holds square roots, so that faint parts have fine steps.

struct Disc {
    float oldStars;
    float youngStars;
    float gas;
    // Optical depth.
    float dust;
};

const vec4 MAP_RANGE = vec4(2.0, 2.5, 5.0, 5.0);

vec4 packDisc(Disc it) { return sqrt(vec4(it.oldStars, it.youngStars, it.gas, it.dust) / MAP_RANGE); }

Disc unpackDisc(vec4 texel) {
    texel *= texel * MAP_RANGE;
    return Disc(texel.x, texel.y, texel.z, texel.w);
}
