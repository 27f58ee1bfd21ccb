// Shrinks the dye, so that fine threads do not flicker in the soft light.
void main() {
    vec4 sum = vec4(0.0);
    for (int i = 0; i < 16; i++) sum += texture(dye, (gl_FragCoord.xy + 0.5 * (vec2(i % 4, i / 4) - 1.5)) / u_resolution);
    fragColor = sum / 16.0;
}
