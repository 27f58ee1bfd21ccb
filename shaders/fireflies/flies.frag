// A firefly, its halo, and its light on the plants at about its own depth.
in vec2 local, uv;
flat in vec3 colour;
flat in float mist, core, sharpness;

void main() {
    vec3 painted = texture(canvas, uv).rgb;
    float near = dot(local, local), reach = max(1.0 - near, 0.0), behind = painted.b - mist;
    float body = clamp(sharpness * (1.0 - near / (core * core)), 0.0, 1.0);
    float halo = 0.75 * reach * reach / (1.0 + 60.0 * near);
    float lit = 0.6 * reach * reach * reach * painted.g / (1.0 + 150.0 * behind * behind);
    float seen = smoothstep(-0.07, -0.02, behind);
    vec3 lantern = body * body * (0.7 * colour + 0.85 * body * colour.g / sharpness);
    fragColor = vec4(colour * (lit + halo * (0.3 + 0.7 * seen)) + seen * lantern, 0.0);
}
