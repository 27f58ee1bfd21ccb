// Covers the draft on a frame that completes it, and nothing on any other.
#include "clock.glsl"

void main() {
    vec4 work = texelFetch(progress, ivec2(0), 0);
    float completed = floor(work.y) - floor(work.x);
    gl_Position = vec4(quadCorner() * completed * bufferShare(floor(work.y), work.w), 0.0, 1.0);
}
