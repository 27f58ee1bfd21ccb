// Sheets of ink are summed in any order, with the nearer ones weighing more. A texel holds the weighted light on each of the two inks,
// the weights, and the optical depth.

float coverOf(vec4 layers) { return 1.0 - 1.0 / (1.0 + layers.a * (1.0 + 0.3 * layers.a)); }

// It grows towards the eye, and is about that of the nearest sheet.
float nearnessOf(vec4 layers) { return log((layers.z + 1e-5) / (layers.a + 1e-3)); }

// Inks mix as filters do, so red and blue make violet and not grey. `lit` is the light on each.
vec3 mixedHue(vec2 lit, mat3 hues) {
    float share = lit.y / (lit.x + lit.y + 1e-5);
    vec3 colour = hues[0] * hues[1] / (mix(hues[1], hues[0], share) + 1e-4);
    return colour / max(max(colour.r, colour.g), colour.b + 1e-4);
}
