// How far each band, from bass to treble, stands over its own recent level. That level is y.
const float LOWEST = 2.0, HIGHEST = 400.0;  // bins of u_audio

void main() {
    vec2 last = texelFetch(spectrum, ivec2(gl_FragCoord.xy), 0).xy;
    float loud = 0.0;
    for (int i = 0; i < 4; i++) {
        float bin = LOWEST * pow(HIGHEST / LOWEST, (floor(gl_FragCoord.x) + 0.25 * float(i)) / u_resolution.x);
        loud += 0.25 * textureLod(u_audio, vec2(bin / 512.0, 0.25), 0.0).x;
    }
    vec2 goal = vec2(smoothstep(-0.05, 0.25, loud - last.y) * min(4.0 * loud, 1.0), loud);
    fragColor = vec4(mix(goal, last, exp(-u_delta / vec2(0.1, 1.2))), 0.0, 0.0);
}
