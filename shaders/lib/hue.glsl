// The palette as light. The palette gives the hue, and the shader gives the lightness.

// The palette at t, in linear light, with its brightest channel near 1. Where the palette is nearly
// black, as monochrome is, this goes to white instead of dark.
vec3 hue(float t) {
    vec3 colour = palette(t);
    colour = colour * colour + 0.0015;
    return colour / max(colour.r, max(colour.g, colour.b));
}

// As hue, for any t: it runs there and back along the palette every 2 units, so a ramp has no seam.
vec3 hueLoop(float t) { return hue(abs(2.0 * fract(0.5 * t + 0.5) - 1.0)); }
