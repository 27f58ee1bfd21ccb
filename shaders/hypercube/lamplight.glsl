// The lamp's light on what the camera sees at a place on the screen. Warm films win over cool ones, since their mixture is grey.
vec3 lamplightAt(vec2 place, mat3 hues) {
    vec3 met = textureLod(thrown, place, 0.0).rgb;
    vec3 cool = mix(0.3 * hues[0], 1.3 * hues[1], min(1.5 * met.x, 1.0));
    return mix(cool, hues[2] * (0.15 + 2.8 * met.y), smoothstep(0.0, 0.1, met.y)) * exp2(-8.0 * met.z);
}
