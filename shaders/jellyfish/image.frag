// Puts the jellyfish in front of the water.

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec4 front = texelFetch(bodies, ivec2(gl_FragCoord.xy), 0);
    fragColor = vec4(front.rgb + textureLod(water, place, 0.0).rgb / (1.0 + front.a), 1.0);
}
