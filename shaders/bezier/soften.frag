// Averages each square of four texels, which hides the pattern of the shafts' steps.

void main() { fragColor = textureLod(room, (gl_FragCoord.xy + 0.5) / u_resolution, 0.0); }
