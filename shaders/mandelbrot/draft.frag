// Lights the fractal as gold lace on silk. It stores the strengths of four lights, which image.frag colours:
// the cool of the silk, its blush near the lace, the metal, and white heat.

#stage vertex
// The band of the next keyframe that is due.
#include "aspect.glsl"
#include "tour.glsl"

// Octaves that a dive takes to melt away the last one's lace from round its copy.
const float MELT = 3.6;
// How much longer orbits linger in the dense lace round a copy. Unallowed for, it would all glare.
const float CROWDING = 2.3;

// For this dive and the one before: the nucleus, its period and how long orbits usually linger; the offset from the
// nucleus; and the step to the next texel.
flat out vec4 thisDive, lastDive;
out vec4 offsets;
flat out vec4 texelSteps;

flat out float shortSide; // in texels
flat out float melted;    // from 0 to 1
flat out vec2 lamp;
flat out float sampleCount;

void main() {
    vec4 work = texelFetch(progress, ivec2(0), 0);
    float due = floor(work.x) + 1.0, moment = momentOf(due, work.w), share = bufferShare(due, work.w);
    vec2 rows = floor((work.xy - floor(work.x)) * u_resolution.y) / u_resolution.y;
    vec2 corner = vec2(quadCorner().x, 2.0 * (quadCorner().y < 0.0 ? rows.x : rows.y) - 1.0);
    gl_Position = vec4(corner * share, 0.0, 1.0);
    shortSide = share * min(u_resolution.x, u_resolution.y);

    Dive dive = diveAt(moment);
    View view = viewAt(dive, moment);
    vec2 offset = view.centre + times(corner * extent() * OVERSCAN, view.scale);
    vec2 texelStep = view.scale * OVERSCAN * 2.0 / shortSide;
    float octaves = octavesInto(dive, moment);

    Place place = dive.place, before = placeBefore(dive);
    vec2 copy = exp2(-before.octaves) * turn(before.angle);
    offsets = vec4(offset, times(place.nucleus + offset, copy));
    texelSteps = vec4(texelStep, times(texelStep, copy));
    float arriving = smoothstep(-7.0, 0.0, octaves - place.octaves);
    float usualLinger = mix(13.0, place.linger, smoothstep(0.0, 9.0, octaves)) * mix(1.0, CROWDING, arriving);
    thisDive = vec4(place.nucleus, place.period, usualLinger);
    lastDive = vec4(before.nucleus, before.period, before.linger * CROWDING);

    // A wide screen sees further from the copy, so there the old lace has to stay longer.
    melted = dive.number == 0 ? 1.0 : min(octaves / (MELT + 1.4 * wideness()), 1.0);
    lamp = turn(2.1 + 0.7 * sin(0.13 * moment));
    sampleCount = due > work.w ? float(SAMPLES) : 1.0; // the first keyframe is needed at once
}

#stage fragment
#include "inlay.glsl"
#include "trace.glsl"

flat in vec4 thisDive, lastDive;
in vec4 offsets;
flat in vec4 texelSteps;
flat in float melted;
flat in vec2 lamp;
flat in float sampleCount;

// In halves of the screen's shorter side.
const float WIRE_WIDTH = 0.0016;
const float SLOPE_WIDTH = 0.14;
const float GLOW_WIDTH = 0.06;
// The share of its light that the silk keeps far from any lace.
const float FAR_SILK = 0.13;

// The distance to the set, in the same units.
float clearance(Orbit orbit) {
    float size = dot(orbit.z, orbit.z);
    return size < ESCAPED ? 0.0 : log(size) * sqrt(size / (dot(orbit.slope, orbit.slope) + 1e-20)) / shortSide;
}

// Threads run along the silk's folds. They crowd towards the lace, so each size shows only this many texels from it.
float threaded(float silk, float grain, float texelsAway) {
    float coarse = sin(75.0 * grain) * smoothstep(2.0, 12.0, texelsAway);
    float fine = sin(260.0 * grain) * smoothstep(10.0, 45.0, texelsAway);
    return silk + (0.35 + 0.65 * silk) * (0.26 * coarse + 0.24 * fine);
}

vec4 shade(Orbit orbit, float usualLinger) {
    if (orbit.inside) return vec4(0.0);
    float overshoot = log2(log(max(dot(orbit.z, orbit.z), ESCAPED)) / log(ESCAPED));
    float grain = mix(orbit.grain.x, orbit.grain.y, overshoot), silk = 0.5 + 0.5 * sin(14.0 * grain);
    float heat = log2(max(orbit.linger - overshoot, 1.0) / usualLinger);
    float warm = smoothstep(-1.6, 0.0, heat), hot = smoothstep(-0.6, 1.6, heat), white = smoothstep(0.3, 3.6, heat);

    // Detail finer than a texel is flattened, or it would be noise.
    float away = clearance(orbit), resolved = smoothstep(0.0, 1.2, away * shortSide);
    vec2 downhill = normalize(times(orbit.z, conjugate(orbit.slope)) + 1e-15);
    vec3 normal = normalize(vec3(downhill * resolved * 1.8 / (1.0 + away / SLOPE_WIDTH), 1.0));
    float lit = 0.5 + 0.5 * dot(normal.xy, lamp), key = lit * lit * lit;
    float gleam = pow(max(dot(normal, normalize(vec3(1.3 * lamp, 1.0))), 0.01), 14.0);

    float wireWidth = WIRE_WIDTH, polish = 1.0;
#if FILIGREE
    silk = threaded(silk, grain, away * shortSide);
    wireWidth = min(WIRE_WIDTH, 1.4 / min(u_screen.x, u_screen.y));
    polish = pow(WIRE_WIDTH / wireWidth, 0.35);
#endif
    float metal = 1.0 / (1.0 + pow(away / wireWidth + 1e-6, 1.6)), near = 1.0 / (1.0 + away / GLOW_WIDTH);
    float cloth = (1.0 - metal) * (near + FAR_SILK * (1.0 - near)) * (0.06 + key) * mix(1.0, 0.25 + 1.1 * silk * silk, resolved);
    float wire = polish * metal * (0.01 + 1.8 * key * lit + gleam);
    return vec4(cloth * (1.0 - 0.7 * warm) + 0.25 * wire * (1.0 - warm),
                warm * (0.7 * cloth + 0.5 * wire * (1.0 - hot)),
                wire * (0.06 * warm + 0.6 * hot) + 0.14 * hot * hot * near * near,
                gleam * (0.3 * metal + 0.06 * near * near * silk) + white * white * near);
}

// How much of the last dive's lace is left here. It draws back from the set's edge.
float unmelted(Orbit orbit) {
    float front = 1e-3 + 2.0 * melted * melted * melted;
    float lace = smoothstep(0.1 * front, front, clearance(orbit) + 0.002 * (1.0 - melted));
    return lace * (1.0 - smoothstep(0.6, 1.0, melted));
}

// The inside of the copy at the dive's end, or else of the whole set.
vec4 shadeInside(vec2 offset) {
    vec4 gains = texelFetch(orbits, ivec2(GAINS_COLUMN, THIS_DIVE), 0);
    vec2 toCopy = times(gains.xy, gains.zw);
    vec4 c = vec4(times(offset, toCopy), times(texelSteps.xy, toCopy));
    if (dot(c.xy, c.xy) > 4.0) c = vec4(thisDive.xy + offset, texelSteps.xy);
    return inlay(c.xy, c.zw, 2.0 / shortSide, lamp);
}

// `aside` is in texels, from the middle of this one.
vec4 lightsAt(vec2 aside) {
    // This dive, then the last one over it. As a loop, trace() is compiled only once.
    vec4 lights = vec4(0.0), points = offsets + vec4(times(aside, texelSteps.xy), times(aside, texelSteps.zw));
    float cover = 1.0;
    bool inside = false, last = false;
    do {
        vec2 offset = last ? points.zw : points.xy, texelStep = last ? texelSteps.zw : texelSteps.xy;
        vec4 place = last ? lastDive : thisDive;
        Orbit orbit = trace(last ? LAST_DIVE : THIS_DIVE, place.xyz, offset, texelStep);
        lights = mix(lights, shade(orbit, place.w), cover);
        inside = orbit.inside && !last;
        cover = last || inside ? 0.0 : unmelted(orbit);
        last = true;
    } while (cover > 0.0);
    return inside ? shadeInside(points.xy) : lights;
}

void main() {
#if SAMPLES > 1
    vec4 sum = vec4(0.0);
    for (float n = 0.0; n < sampleCount; n++) sum += min(lightsAt(0.33 * turn(0.3 + TAU * n / sampleCount)), 1.0);
    fragColor = sqrt(sum / sampleCount);
#else
    fragColor = sqrt(lightsAt(vec2(0.0)));
#endif
}
