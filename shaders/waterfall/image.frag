// The view, as light again.
void main() {
    vec3 texel = texture(view, gl_FragCoord.xy / u_resolution).rgb;
    fragColor = vec4(2.0 * texel * texel, 1.0);
}
