// The camera, which looks along -z, and the layout of `sky`. A direction is given by where it meets the wall z = -1.
#include "aspect.glsl"
#include "lens-shift.glsl"
#include "wander.glsl"

vec3 inkAt(int index) { return texelFetch(inks, ivec2(index, 0), 0).rgb; }

void aimLens() {
    // The eye stays above the swell.
    vec3 eye = vec3(0.5 * wander(0.05), 0.2 * waves + eye_height * (1.0 + 0.08 * wander(0.093)), 0.0);
    lensShift = (aim + vec2(0.1 * wander(0.043), 0.04 * wander(0.057))) * vec2(1.0 - 0.7 * uprightness(), 1.0);
    lens = lensAt(eye, eye + vec3(0.0, 0.0, -1.0), 0.0, focal_length, 0.0);
}

// The left side of `sky`, and its width.
vec2 skySpan() {
    float reach = 1.04 * extent().x / u_zoom_scale;
    return vec2(-reach - lensShift.x, 2.0 * reach) / focal_length;
}

// All heights fit in `sky`, with the finest rows at the horizon.
float skyRow(float height) { return abs(height) / (abs(height) + 0.35); }
float skyHeight(float row) { return 0.35 * row / (1.0 - row); }

// Light of any strength in 8 bits, and the way back.
vec3 packed8(vec3 light) { return sqrt(light / (1.0 + light)); }
vec3 unpacked8(vec3 texel) { return texel * texel / (1.02 - texel * texel); }
