// The band of the next keyframe that is due.
#include "opening.glsl"
#include "tour.glsl"

// Octaves that a dive takes to melt away the last one's lace from round its copy.
const float MELT = 3.6;
// How much longer orbits linger in the dense lace round a copy. Unallowed for, it would all glare.
const float CROWDING = 1.7;

// For this dive and the one before: the place, the offset from its nucleus, and the step to the next texel.
flat out ivec2 places;
out vec4 offsets;
flat out vec4 texelSteps;
flat out vec2 usualLingers;

flat out float shortSide; // in texels
flat out float melted;    // from 0 to 1
flat out vec2 lamp;

void main() {
    vec4 work = texelFetch(progress, ivec2(0), 0);
    float due = floor(work.x) + 1.0, keyframe = momentOf(due, work.w), share = bufferShare(due, work.w);
    vec2 rows = floor((work.xy - floor(work.x)) * u_resolution.y) / u_resolution.y;
    vec2 corner = vec2(quadCorner().x, 2.0 * (quadCorner().y < 0.0 ? rows.x : rows.y) - 1.0);
    gl_Position = vec4(corner * share, 0.0, 1.0);
    shortSide = share * min(u_resolution.x, u_resolution.y);

    Dive dive = diveAt(keyframe);
    View view = viewAt(dive, keyframe);
    vec2 offset = view.centre + times(corner * extent() * OVERSCAN, view.scale);
    vec2 texelStep = view.scale * OVERSCAN * 2.0 / shortSide;
    float octaves = octavesInto(dive, keyframe);

    places = ivec2(dive.place, placeOf(max(dive.number - 1, 0)));
    vec2 copy = copyAt(places.y);
    offsets = vec4(offset, times(PLACES[dive.place].xy + offset, copy));
    texelSteps = vec4(texelStep, times(texelStep, copy));
    float arriving = smoothstep(-7.0, 0.0, octaves + log2(length(dive.copy)));
    usualLingers.x = mix(13.0, PLACES[places.x].w, smoothstep(0.0, 9.0, octaves)) * mix(1.0, CROWDING, arriving);
    usualLingers.y = PLACES[places.y].w * CROWDING;
    melted = dive.number == 0 ? 1.0 : min(octaves / MELT, 1.0);
    lamp = turn(2.1 + 0.7 * sin(0.13 * keyframe));
}
