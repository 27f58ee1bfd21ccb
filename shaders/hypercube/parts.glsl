// The tesseract and its hues, as they are in this frame.
#include "tesseract.glsl"

vec4 corner(int index) { return texelFetch(corners, ivec2(index, 0), 0); }

vec3 hueAt(int index) { return texelFetch(hues, ivec2(index, 0), 0).rgb; }
vec3 sunHue() { return hueAt(0); }
vec3 leafHue() { return hueAt(1); }
vec3 shadeHue() { return hueAt(2); }

// Together they are no brighter than white, however alike the palette makes them.
mat3 filmHues() {
    mat3 primaries = mat3(hueAt(3), hueAt(4), hueAt(5));
    vec3 sum = primaries * vec3(1.0);
    return primaries / max(1.0, sum.r + sum.g + sum.b - 1.7);
}

// How much of the sun's light a thing at this point of the view scatters towards the eye.
float backlight(vec2 point) {
    vec2 off = point - sunPoint();
    return 1.0 / (1.0 + 1.5 * dot(off, off));
}
