// The fragment shader for curve.glsl. It adds linear light to its target.
in vec4 curvePlace;
in vec3 curveTangent;
in vec3 lineLight;

void main() {
    // A parabola lies halfway between its chord and the blend of the tangents at its ends.
    float bow = 0.5 * (dot(curveTangent, vec3(curvePlace.xy, 1.0)) - curvePlace.z);
    float away = curvePlace.z + clamp(bow, -curvePlace.w, curvePlace.w), inside = max(1.0 - away * away, 0.0);
    fragColor = vec4(lineLight * inside * inside, 0.0);
}
