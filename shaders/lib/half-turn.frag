// The last pass of half-turn.glsl: fills the screen from `topHalf`.
void main() {
    bool below = 2.0 * gl_FragCoord.y < u_resolution.y;
    fragColor = texelFetch(topHalf, ivec2(below ? u_resolution - gl_FragCoord.xy : gl_FragCoord.xy), 0);
}
