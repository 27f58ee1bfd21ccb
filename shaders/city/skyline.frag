// The highest of `rowTops` in front of each row. Leaving out what is below it spares most of the overdraw.
void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    float top = -1e3;
    for (int row = 0; row < texel.y; row++) top = max(top, texelFetch(rowTops, ivec2(texel.x, row), 0).r);
    fragColor = vec4(top);
}
