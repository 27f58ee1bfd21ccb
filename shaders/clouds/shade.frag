// How much of the sky one cloud of cloud.vert hides.
in vec2 uv;
flat in float opacity, detail;

void main() { fragColor = vec4(opacity * textureLod(atlas, uv, detail).a); }
