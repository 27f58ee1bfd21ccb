// A texel of `cloud`, packed into 8 bits a value since that is the quickest to filter.

struct Cloud {
    // To the dust's surface, and below 0 inside it.
    float away;
    // The slope of that towards the cluster.
    float facing;
    // The cluster's light, after the dust has shadowed it.
    float direct;
    // The light that comes by other ways.
    float ambient;
};

vec4 packCloud(Cloud it) {
    return vec4(0.5 + 0.5 * it.away / (abs(it.away) + 0.5), 0.5 + 0.25 * it.facing, 0.5 * sqrt(it.direct), 0.3 * sqrt(it.ambient));
}

Cloud unpackCloud(vec4 texel) {
    float centred = 2.0 * texel.x - 1.0;
    return Cloud(0.5 * centred / (1.001 - abs(centred)), 4.0 * texel.y - 2.0, 4.0 * texel.z * texel.z, texel.w * texel.w / 0.09);
}
