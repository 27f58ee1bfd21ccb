// Reads the buffer `paths`.
#include "gorge.glsl"

struct Drop {
    vec3 place;
    float seconds, airborne;
};

Drop dropAt(int strand, int row) {
    vec4 texel = texelFetch(paths, ivec2(strand, row), 0);
    return Drop(vec3(texel.x, lipPlace(strand).y * (1.0 - float(row) / float(PATH_POINTS - 1)), texel.y), texel.z, texel.w);
}

// How much water a strand carries: about 1 on the whole.
float carried(int strand) {
    float lane = laneOf(strand);
    float streams = smoothstep(0.42, 0.62, fbm(vec2(0.5 * lane * lip, 70.0 * u_seed), 3));
    return flow * mix(1.0, 2.0 * streams, parting) * smoothstep(0.0, 0.12, 1.0 - abs(lane));
}
