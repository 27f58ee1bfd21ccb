// The cave's wall, as an arch that is drawn from its mouth towards the eye. The figure and the sky light it.
// A pass defines MIRROR as -1 to draw the image in the water, and otherwise as 1.

#stage vertex
#include "falloff.glsl"
#include "evening.glsl"
#include "figure.glsl"
#include "grid-point.glsl"

const float MOUTH = -2.2;

out vec2 onRock;
out float fromMouth, height;
// Along the arch, into the cave and out of the wall. Their lengths are their strengths.
out vec3 toLamps, toSky;
out vec3 lampHue;
flat out vec3 cold;
flat out float level;  // one mipmap for all of the wall, which is quicker than a blend of two

vec3 wallAt(vec2 share) {
    float angle = PI * share.x, inward = share.y * (4.0 + 7.0 * share.y);
    vec2 way = vec2(cos(angle), sin(angle));
    vec4 lumps = textureLod(mist, vec2(0.6 * share.x, 0.08 * inward), 2.0) - 0.5;
    float ledges = textureLod(mist, vec2(0.05 * share.x + 0.008 * inward, 0.5 * way.y + 0.06 * way.x), 1.0).z - 0.5;
    vec2 section = way * arch.xy * (1.0 + 0.5 * lumps.x + 0.55 * ledges + 0.1 * smoothstep(0.0, 4.0, inward));
    return vec3(section.x + arch.z * section.y, section.y, MOUTH + inward + 2.0 * lumps.y);
}

vec3 lightFrom(vec3 towards) { return towards * pow(dot(towards, towards) + 1.2, -2.0); }

void placeVertex() {
    aimLens(0.0);
    vec2 share = gridPoint();
    vec3 point = wallAt(share), along = normalize(wallAt(share + vec2(0.012, 0.0)) - point);
    vec3 outward = normalize(cross(wallAt(share + vec2(0.0, 0.03)) - point, along));
    mat3 axes = mat3(along, cross(along, outward), outward);
    vec3 trails = 0.8 * lightFrom(MIDDLE - point), lamps = vec3(0.0);
    for (int lamp = 0; lamp < comets; lamp++) lamps += lightFrom(texelFetch(places, ivec2(lamp, 0), 0).xyz - point) / float(comets);
    toLamps = 6.5 * bell(0.21 * (point.z + 1.0)) * (trails + lamps) * axes * vec3(1.8, 1.8, 0.8);
    toSky = normalize(vec3(0.0, 1.0, MOUTH - 4.0) - point) * axes * bell(0.16 * (point.z - MOUTH));
    // The old trails give most of the light, but a lamp that passes close outshines them.
    lampHue = mix(trailHue(0.7) * trailHue(0.7), trailHue(0.1) + 0.03, 0.8 * smoothstep(0.02, 0.085, length(lamps)));
    cold = horizonLight() + zenithLight();
    fromMouth = share.y * (4.0 + 7.0 * share.y);
    height = point.y;
    level = max(floor(log2(450.0 * pixelSize())), 0.0);
    onRock = vec2(2.6 * share.x, 0.2 * fromMouth) + 9.0 * u_seed;
    // The image reaches a little above the water, since ripples read from there.
    if (MIRROR < 0.0 && abs(share.x - 0.5) > 0.499) point.y -= 0.6;
    gl_Position = throughLens(point * vec3(1.0, MIRROR, 1.0));
}

#stage fragment
in vec2 onRock;
in float fromMouth, height;
in vec3 toLamps, toSky;
in vec3 lampHue;
flat in vec3 cold;
flat in float level;

vec4 shadePixel() {
#if FINE
    vec4 stone = texture(rock, onRock) - 0.5 + vec4(0.5, 0.5, 0.08, 0.4) * (texture(rock, 4.3 * onRock) - 0.5);
#else
    vec4 stone = textureLod(rock, onRock, level) - 0.5;
#endif
    vec3 normal = normalize(vec3(-3.8 * stone.xy, 1.0));
    // The tide leaves the foot of the wall dark and wet.
    float dry = smoothstep(0.15, 0.5, height + stone.z), shade = max(0.55 + 1.6 * stone.w, 0.05) * (0.25 + 0.75 * dry);
    float lit = max(dot(normal, toLamps), 0.0);
    vec3 light = shade * (lampHue * lit + cold * (0.015 + 0.7 * max(dot(normal, toSky), 0.0)));
    float edge = fromMouth - 0.45 + 1.1 * stone.z, cover = clamp(edge / (fwidth(edge) + 1e-5), 0.0, 1.0);
    return cover * vec4(cover * light, 1.0);
}
