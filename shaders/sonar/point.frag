// The disc of point.glsl.
in vec2 corner;
flat in vec4 sums;

void main() { fragColor = sums * max(1.0 - dot(corner, corner), 0.0); }
