// Stretches the sky and the streets, which are dithered already, over the screen.
void main() { fragColor = vec4(textureLod(backdrop, gl_FragCoord.xy / u_resolution, 0.0).rgb, 1.0); }
