// Covers the target on a frame that completes the draft, and nothing on any other.
void main() {
    vec2 work = texelFetch(progress, ivec2(0), 0).xy;
    gl_Position = vec4(quadCorner() * (floor(work.y) - floor(work.x)), 0.0, 1.0);
}
