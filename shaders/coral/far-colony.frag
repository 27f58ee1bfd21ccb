// Lights a colony of colony.glsl that is too far away to show caustics, and fades it into the water.
in vec2 atlasPlace;
in float rise;
flat in vec3 skin;
flat in float fog;

void main() {
    vec4 baked = texture(atlas, atlasPlace);
    vec3 colour = sqrt(skin * baked.w * rise * (1.1 * baked.x + 0.12 * baked.z + 0.15 * glow * baked.y * baked.y));
    vec3 behind = textureLod(water, gl_FragCoord.xy / u_resolution, 0.0).rgb;
    fragColor = vec4(mix(colour, 0.92 * baked.w * behind, fog), baked.w) * min(4.0 * rise, 1.0);
}
