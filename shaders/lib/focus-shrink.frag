// The first pass of focus.glsl: shrinks `solid`.

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution, reach = vec2(0.3, 0.15) / u_resolution;
    vec2 across = vec2(-0.15, 0.3) / u_resolution;
    fragColor = 0.25 * (texture(solid, place + reach) + texture(solid, place - reach) +
                        texture(solid, place + across) + texture(solid, place - across));
}
