// The light of line.glsl at this pixel, for a fragment shader.
in vec3 linePlace;
in vec3 lineLight;

// The share that the soft ends let through.
float lineEnds() {
    vec2 ends = smoothstep(-1.0, 1.0, linePlace.yz);
    return ends.x - ends.y;
}

vec3 lineShape() {
    float across = max(1.0 - linePlace.x * linePlace.x, 0.0);
    return lineLight * across * across * lineEnds();
}
