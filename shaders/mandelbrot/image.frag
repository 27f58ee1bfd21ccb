// Finds the screen within the last two keyframes.

#stage vertex
#include "hue.glsl"
#include "roles.glsl"
#include "tour.glsl"

out vec2 inNewer;
out vec2 inOlder;
out vec2 fromPool;
flat out float newness;
flat out mat4x3 colours;

// The choices of `metal`: the first is from the palette, and the rest are these, in linear light.
const int FROM_PALETTE = 0;
const vec3 METALS[3] = vec3[](vec3(1.0, 0.58, 0.12), vec3(0.6, 0.66, 0.74), vec3(1.0, 0.3, 0.12));

vec2 findIn(Dive dive, float keyframe, float first, vec2 offset) {
    View view = viewAt(dive, momentOf(keyframe, first));
    return 0.5 + 0.5 * bufferShare(keyframe, first) * over(offset - view.centre, view.scale) / (extent() * OVERSCAN);
}

// The parameters act here, not in the draft, where a change would leave a seam between two bands.
mat4x3 lightColours() {
    float shift = dye + 0.02 * sin(0.017 * now() + 40.0 * u_seed);
    vec3 cloth = themed(hueLoop(0.41 + shift), 0.42 * backgroundHue() * mix(backgroundHue(), accentHue(), 0.75 + 2.0 * dye));
    vec3 wire = themed(hueLoop(0.9 + 0.1 * shift), 1.5 * accentHue() * sqrt(accentHue()));
    vec3 blush = themed(hueLoop(0.98), 0.55 * secondAccentHue());
    vec3 heat = themed(1.5 * wire + 2.0, 1.5 * wire + 1.5 * foregroundHue());
    blush = mix(blush, 0.8 * cloth + 0.15, themed(1.0, 0.5) * frost);
    wire = mix(wire, 0.55 * cloth + 0.45, themed(0.9, 0.3) * frost);
    if (metal != FROM_PALETTE) {
        wire = METALS[metal - 1];
        blush = wire * wire;
        heat = 1.5 * wire + 2.0;
    }
    float onSilk = silk * silk_light, onLace = shine * lace_light;
    return mat4x3(onSilk * cloth, sqrt(onSilk * onLace) * blush, 4.0 * onLace * wire, glow * sqrt(lace_light) * heat);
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

    colours = lightColours();
    fromPool = sqrt(falloff) * (quadCorner() - pool);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
in vec2 inNewer;
in vec2 inOlder;
in vec2 fromPool;
flat in float newness;
flat in mat4x3 colours;

void main() {
    vec4 lights = mix(texture(older, inOlder), texture(newer, inNewer), newness);
    lights *= 0.1 + 1.15 / (1.0 + dot(fromPool, fromPool));
    fragColor = vec4(colours * (lights * lights), 1.0);
}
