// The light of the sunbeams in front of this pixel, as far as a slice of slices.glsl.
float beamsUpTo(float slice) {
    vec2 uv = gl_FragCoord.xy / u_resolution;
    vec4 near = textureLod(nearBeams, uv, 0.0), far = textureLod(farBeams, uv, 0.0);
    return dot(near * near, max(1.0 - abs(slice - vec4(1.0, 2.0, 3.0, 4.0)), 0.0)) + dot(far * far, max(1.0 - abs(slice - vec4(5.0, 6.0, 7.0, 8.0)), 0.0));
}
