// Depth of field for meshes that are drawn through camera-lens.glsl. They write packedLight() to `solid`, and the scene
// ends with the passes below. It needs the variables or parameters `aperture` and `defocus`, whose product is
// the radius of the blur at infinity, and two constants. FOCUS_TAPS is 8 or more,
// or 0 to do without the first two passes. SMOOTH_EDGES is 1 to antialias a `solid` that is not multisampled.
//
//     [buffers]
//     solid = { format = "rgba8", multisample = true }
//     blurred = { scale = 0.33, format = "rgba8" }
//
//     [[pass]]
//     fragment = "focus-shrink.frag"
//     target = "blurred"
//
//     [[pass]]
//     fragment = "focus-blur.frag"
//     target = "blurred"
//
//     [[pass]]
//     fragment = "focus-merge.frag"

// Light of any strength and its depth, in 8 bits each. Bright edges stay smooth when samples of this are averaged.
vec4 packedLight(vec3 light, float inverseDepth) {
    vec4 value = vec4(max(light, 0.0), saver_focus * inverseDepth);
    value /= 1.0 + value;
    return vec4(sqrt(value.rgb), value.a);
}

float widestBlur() { return aperture * defocus; }

vec3 unpackedLight(vec3 stored) { return stored * stored / (1.01 - stored * stored); }
float unpackedDepth(float stored) { return saver_focus * (1.0 - stored) / (stored + 1e-3); }

// The radius of the blur, where half the screen's shorter side is 1. It is below 0 in front of what is sharp.
float blurRadius(float stored) { return widestBlur() * max((1.0 - 2.0 * stored) / (1.001 - stored), -1.0); }
