// The mark's colours, from inks.frag.

// In linear light. They run across the mark on a slant, and `along` is -1 and 1 at about its corners.
vec3 inkAlong(float along) {
    vec3 ink = textureLod(inks, vec2(0.5 + 0.4 * along, 0.5), 0.0).rgb;
    return ink * ink;
}

float alongMark(vec2 place, vec2 halfSize) { return (place.x + 0.6 * place.y) / (halfSize.x + 0.6 * halfSize.y); }
