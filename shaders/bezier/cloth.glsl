// A point of this instance's ribbon, as cloth.frag left it. For vertex shaders.

vec4 clothAt(ivec2 vertex) { return texelFetch(cloth, clamp(vertex, ivec2(0), ivec2(COLUMNS, ROWS)) + ivec2(0, gl_InstanceID * (ROWS + 1)), 0); }
