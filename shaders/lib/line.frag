// The fragment shader for line.glsl.
in vec3 linePlace;
in vec3 lineLight;

void main() {
    float across = max(1.0 - linePlace.x * linePlace.x, 0.0);
    vec2 ends = smoothstep(-1.0, 1.0, linePlace.yz);
    fragColor = vec4(lineLight * across * across * (ends.x - ends.y), 0.0);
}
