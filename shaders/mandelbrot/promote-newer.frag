void main() { fragColor = texelFetch(newer, ivec2(gl_FragCoord.xy), 0); }
