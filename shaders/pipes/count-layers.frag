// The sum of `lineCounts` in each layer.
void main() {
    float count = 0.0;
    for (int line = 0; line < textureSize(lineCounts, 0).x; line++) {
        count += texelFetch(lineCounts, ivec2(line, gl_FragCoord.x), 0).r;
    }
    fragColor = vec4(count);
}
