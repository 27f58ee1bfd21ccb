// Bakes the slope of the relief into red and green, beside its height and its ash.

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution, texel = vec2(1.0 / u_resolution.x, 0.0);
    vec2 rise = vec2(texture(relief, place + texel.xy).r - texture(relief, place - texel.xy).r,
                     texture(relief, place + texel.yx).r - texture(relief, place - texel.yx).r);
    fragColor = vec4(0.5 - 0.0022 * rise / texel.x, texture(relief, place).rg);
}
