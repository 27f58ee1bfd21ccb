in vec2 local;
flat in vec3 colour;

void main() { fragColor = vec4(colour * (1.0 - smoothstep(0.2, 1.0, dot(local, local))), 0.0); }
