// The outputs of a fragment shader that draws a solid for shade.frag to light.
layout(location = 0) out vec4 newSurface;
layout(location = 1) out vec4 newRange;

// `green` is 0 for rock, a half for dark needles and 1 for moss.
void keepSurface(vec3 normal, float green, float paleness, float range) {
    newSurface = vec4(0.5 + 0.5 * normalize(normal).xy, green, paleness);
    newRange = vec4(range);
}
