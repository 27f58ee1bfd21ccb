// Finds the screen within the last two keyframes.

#stage vertex
#include "clock.glsl"
#include "hue.glsl"
#include "tour.glsl"

out vec2 inNewer;
out vec2 inOlder;
out vec2 fromMiddle;
flat out float newness;
flat out mat4x3 colours;

// The choices of `metal`: the first is from the palette, and the rest are these, in linear light.
const int FROM_PALETTE = 0;
const vec3 METALS[3] = vec3[](vec3(1.0, 0.58, 0.12), vec3(0.6, 0.66, 0.74), vec3(1.0, 0.3, 0.12));

vec2 findIn(Dive dive, float keyframe, float first, vec2 offset) {
    View view = viewAt(dive, momentOf(keyframe, first));
    return 0.5 + 0.5 * bufferShare(keyframe, first) * over(offset - view.centre, view.scale) / (extent() * OVERSCAN);
}

void main() {
    vec4 work = texelFetch(progress, ivec2(0), 0);
    float moment = momentNow(), showing = floor(work.y);
    Dive dive = diveAt(moment);
    View view = viewAt(dive, moment);
    vec2 offset = view.centre + times(quadCorner() * extent(), view.scale);
    inNewer = findIn(dive, showing, work.w, offset);
    inOlder = findIn(dive, showing - 1.0, work.w, offset);
    bool followsSketch = showing == work.w && work.z < 0.0;
    newness = showing > work.w ? fract(work.y) : followsSketch ? min(4.0 * fract(work.y), 1.0) : 1.0;

    float drift = 0.06 * sin(0.017 * now() + 40.0 * u_seed);
    vec3 wire = hueLoop(0.9 + 0.15 * drift), blush = hueLoop(0.98);
    if (metal != FROM_PALETTE) {
        wire = METALS[metal - 1];
        blush = wire * wire;
    }
    // The parameters act here, not in the draft, where a change would leave a seam between two bands.
    colours = mat4x3(silk * hueLoop(0.41 + drift), sqrt(silk * shine) * blush, 4.0 * shine * wire, glow * (1.5 * wire + 2.0));
    fromMiddle = quadCorner();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "finish.glsl"

in vec2 inNewer;
in vec2 inOlder;
in vec2 fromMiddle;
flat in float newness;
flat in mat4x3 colours;

void main() {
    vec4 lights = mix(texture(older, inOlder), texture(newer, inNewer), newness);
    lights *= 1.22 - 0.28 * dot(fromMiddle, fromMiddle);
    fragColor = finish(colours * (lights * lights));
}
