// Starts the view from its soft part. The lights are drawn over it.
void main() { fragColor = texture(outside, gl_FragCoord.xy / u_resolution); }
