// A row for each part, of places along its curve and the half width and height there.
#include "parts.glsl"

layout(location = 0) out vec4 centre;
layout(location = 1) out vec4 size;

void main() {
    Section section = sectionOf(int(gl_FragCoord.y), floor(gl_FragCoord.x) / (u_resolution.x - 1.0));
    centre = vec4(section.centre, 1.0);
    size = vec4(section.size, 0.0, 1.0);
}
