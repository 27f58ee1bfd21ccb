void main() { fragColor = texelFetch(trunks, ivec2(gl_FragCoord.xy), 0); }
