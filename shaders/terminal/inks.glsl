// The colours that inks.frag chooses.

const int PHOSPHOR = 0, HIGHLIGHT = 1, LAMP = 2, NIGHT = 3;

vec3 inkOf(int index) { return texelFetch(inks, ivec2(index, 0), 0).rgb; }
