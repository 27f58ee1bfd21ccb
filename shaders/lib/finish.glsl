// From linear light to the screen. Fragment shaders only.
#include "hash.glsl"
#include "role-uniforms.glsl"

// Rolls light of any strength off below 1. Bright light spills into the other channels, as on film,
// so that a hot core goes white instead of clipping to a flat colour.
vec3 toneMap(vec3 light) {
    light = max(light, 0.0);
    float peak = max(light.r, max(light.g, light.b));
    light += 0.06 * peak * peak / (1.0 + 0.25 * peak);
    vec3 shoulder = light * (1.0 + 0.5 * light);
    return shoulder / (1.0 + shoulder);
}

// As dither(), for any frame. With a constant, it lets a picture stand still.
float saver_ditherAt(int frame) { return (random(cellKey(ivec3(gl_FragCoord.xy, frame))) - 0.5) * (0.98 / 255.0); }

// Noise of one 8-bit step, which hides banding and leaves black as it is.
float dither() { return saver_ditherAt(u_frame); }

// As finish(), with no dither. The square root undoes the square in hue().
vec3 saver_encode(vec3 light) { return sqrt(toneMap(saver_tintDarks(light))); }

// The colour for the screen, from linear light.
vec4 finish(vec3 light) { return vec4(saver_encode(light) + dither(), 1.0); }
