// All that is above the horizon: the sun, the clouds that it lights from below, and ranges in the haze.

#stage vertex
#include "bay.glsl"

out float across;
flat out vec3 rose, gold, night;

void main() {
    aimLens();
    rose = inkAt(0);
    gold = inkAt(1);
    night = inkAt(2);
    across = dot(skySpan(), vec2(1.0, 0.5 + 0.5 * quadCorner().x));
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "bay.glsl"
#include "falloff.glsl"

in float across;
flat in vec3 rose, gold, night;

vec3 clearSky(vec2 towards, vec2 fromSun) {
    vec3 light = night * (0.02 + 0.15 * bell(2.0 * towards.y)) + 0.42 * rose * bell(vec2(0.9 * fromSun.x, 6.0 * towards.y));
    return light + gold * (0.9 * bell(vec2(2.2, 10.0) * fromSun) + 0.5 * bell(7.0 * fromSun / sun_size));
}

// Thin bars of cloud cross the sun, and redden its lower half.
vec3 sunDisc(vec2 fromSun, float blur) {
    vec2 point = fromSun / (0.062 * sun_size);
    float cover = smoothstep(-blur, blur, 0.062 * sun_size * (1.0 - length(point)));
    float bars = textureLod(mist, vec2(0.012 * point.x + 0.0004 * now(), 0.22 * point.y), 0.0).w;
    float clear = smoothstep(0.42, 0.62, bars + 0.13 * point.y + 0.03);
    return cover * mix(0.5 * gold + 0.6 * rose, 6.0 * gold + 0.3, clear * smoothstep(-1.6, 0.8, point.y));
}

float cloudAt(vec2 place) {
    vec4 broad = textureLod(mist, place, 0.0);
    float thickness = broad.x + 0.4 * (textureLod(mist, 3.7 * place + 0.12 * broad.yz, 0.0).y - 0.5);
#if FINE_CLOUDS
    thickness += 0.12 * (textureLod(mist, 13.0 * place + 0.3 * broad.zw, 0.0).z - 0.5);
#endif
    return thickness;
}

vec3 clouded(vec3 light, vec2 towards, vec2 fromSun) {
    vec2 place = vec2(0.15 * towards.x, 0.13) / (towards.y + 0.09) + vec2(0.0006, 0.0015) * now();
    float thickness = cloudAt(place), sunward = cloudAt(place + vec2(-0.012 * fromSun.x, 0.011));
    float cover = smoothstep(0.0, 0.2, thickness - 0.56 + 0.12 * overcast) * smoothstep(0.03, 0.16, towards.y);
    float lit = smoothstep(-0.04, 0.13, thickness - sunward) * (1.15 - 0.6 * cover);
    vec3 sunlight = 1.1 * rose * bell(vec2(0.8, 1.7) * fromSun) + 3.2 * gold * bell(vec2(2.1, 3.8) * fromSun);
    return mix(light, 0.28 * light + 0.008 * night + (0.04 + lit) * sunlight, 0.93 * cover);
}

// The ranges stand either side of the sun, each nearer one further from it. Mist lies at their feet.
vec3 withRanges(vec3 light, vec2 towards, vec2 fromSun, float blur) {
    const vec4 HEIGHTS = vec4(0.17, 0.2, 0.21, 0.2), GAPS = vec4(-0.14, 0.0, 0.14, 0.36), HAZE = vec4(0.55, 0.3, 0.13, 0.04);
    vec4 outlines = textureLod(ridges, vec2(0.5 + 0.11 * towards.x, 0.5), 0.0);
    vec4 tops = mountains * HEIGHTS * outlines * smoothstep(0.0, 0.5, abs(towards.x) - valley * GAPS - 0.06 * (valley - 1.0));
    vec4 cover = smoothstep(-blur, blur, tops - towards.y - blur);
    if (cover == vec4(0.0)) return light;

    vec4 wisps = textureLod(mist, vec2(0.5, 2.5) * towards + vec2(0.002 * now(), 0.0), 0.0);
    vec4 low = 1.0 - smoothstep(vec4(0.0), 1.7 * tops * wisps + 0.002, vec4(towards.y));
    vec4 hazes = HAZE + (0.2 + 0.3 * HAZE) * low * low;
    vec3 haze = 0.12 * night + 0.36 * rose * bell(1.1 * fromSun.x) + 1.1 * gold * bell(vec2(3.2, 4.0) * fromSun);
    for (int range = 0; range < 4; range++) light = mix(light, haze * hazes[range] + 0.003 * night, cover[range]);
    return light;
}

void main() {
    vec2 towards = vec2(across, skyHeight(gl_FragCoord.y / u_resolution.y)), fromSun = towards - vec2(0.0, sun_height);
    float blur = 0.8 * max(dFdx(across), min(dFdy(towards.y), 0.01));
    vec3 light = clearSky(towards, fromSun);
    if (length(fromSun) < 0.08 * sun_size) light += sunDisc(fromSun, blur);
    light = withRanges(clouded(light, towards, fromSun), towards, fromSun, blur);
    fragColor = vec4(packed8(light + 0.3 * gold * bell(9.0 * fromSun)), 1.0);
}
