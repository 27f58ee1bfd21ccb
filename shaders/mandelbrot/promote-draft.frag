void main() { fragColor = texelFetch(draft, ivec2(gl_FragCoord.xy), 0); }
