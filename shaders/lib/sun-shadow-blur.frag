// Blurs `shadows` for sun-shadow.glsl.

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution, reach = vec2(1.2, 0.5) / u_resolution, across = vec2(-reach.y, reach.x);
    fragColor = 0.25 * (texture(shadows, place + reach) + texture(shadows, place - reach) +
                        texture(shadows, place + across) + texture(shadows, place - across));
}
