// Keeps the camera's matrix for the next frame, a column in each texel.
void main() { fragColor = u_view_projection * vec4(equal(ivec4(gl_FragCoord.x), ivec4(0, 1, 2, 3))); }
