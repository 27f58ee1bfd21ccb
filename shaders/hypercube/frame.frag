// The neon tubes in their brass sleeves, and the brass balls that join them.

#stage vertex
#include "parts.glsl"

const float JOINT = 2.2; // in a tube's radii

// For a tube, its own radii across it and the length from each end. For a ball, its radii each way.
out vec3 within;
out vec3 neon;
out float blur;
// The direction of the lamp, with x across the tube and z towards the eye.
out vec3 toLamp;
flat out float isBall;
flat out vec3 brass;

void main() {
    aim();
    int part = int(texelFetch(order, ivec2(gl_InstanceID, 0), 0).r);
    isBall = float(part >= EDGES);
    vec2 side = quadCorner();
    vec4 from = corner(part < EDGES ? edgeEnd(part, 0) : part - EDGES), to = corner(part < EDGES ? edgeEnd(part, 1) : part - EDGES);
    vec4 here = side.x < 0.0 ? from : to;
    float span = distance(from.xyz, to.xyz) + 1e-5, radius = tubeRadius(here.w) * mix(1.0, JOINT, isBall);
    here.xyz -= side.x * (to.xyz - from.xyz) / span * 0.9 * JOINT * radius;

    Projected seen = project(here.xyz);
    vec2 along = normalize(project(to.xyz).point - project(from.xyz).point + vec2(1e-5, 0.0)), across = vec2(-along.y, along.x);
    blur = length(vec2(seen.blur, 0.7 * pixelSize())) / (radius * seen.scale);
    vec2 offset = side.yx * (1.3 + blur) * vec2(1.0, isBall);
    within = part < EDGES ? vec3(offset.x, span * (0.5 + 0.5 * side.x), span * (0.5 - 0.5 * side.x)) : vec3(offset, 0.0);
    vec3 inwards = -normalize(here.xyz) * lens.axes;
    toLamp = vec3(dot(inwards.xy, across), isBall * dot(inwards.xy, along), -inwards.z);
    neon = neonAt(here.w);
    brass = themed(vec3(1.0, 0.62, 0.25), mix(foregroundHue(), accentHue(), 0.5));
    gl_Position = clipPosition(seen.point + radius * seen.scale * (offset.x * across + offset.y * along));
}

#stage fragment
#include "covering.glsl"
#include "falloff.glsl"

in vec3 within, neon, toLamp;
in float blur;
flat in float isBall;
flat in vec3 brass;

const float SLEEVE = 0.2;

void main() {
    float sleeve = max(isBall, clamp(0.5 + (SLEEVE - min(within.y, within.z)) / (0.08 * blur), 0.0, 1.0));
    vec2 p = vec2(within.x, isBall * within.y) / (1.0 + 0.3 * sleeve);
    float away = length(p), facing = sqrt(max(1.0 - away * away, 0.0));
    vec3 bounced = vec3(2.0 * facing * p, 2.0 * facing * facing - 1.0);
    float towards = dot(bounced, normalize(toLamp + 1e-5)), glint = bell((1.0 - towards) * 14.0 / (1.0 + 6.0 * blur));
    float streaks = bell(vec2(4.0, 1.2) * (bounced.xy - vec2(0.55, 0.2))) + 0.8 * bell(vec2(3.0, 2.0) * (bounced.xy + vec2(0.6, 0.3)));
    vec3 metal = brass * (0.015 + 0.22 * max(towards + 0.3, 0.0) + 5.0 * glint + (0.6 + neon) * (1.4 * streaks * streaks * (0.6 + 0.4 * bounced.z) + 0.5 * away * away * away * away));
    float thread = bell(2.6 * away / (1.0 + blur));
    vec3 gas = neon * (neon * (1.1 + 0.6 * away * away) + 3.5 * thread) + 1.4 * thread * thread;
    fragColor = covering(mix(gas, metal, sleeve), clamp(0.5 + 0.5 * (1.0 - away) / blur, 0.0, 1.0));
}
