in vec2 uv;
in vec3 haze, sunlight;
flat in vec3 skylight;
flat in float opacity, detail;

void main() {
    vec4 cloud = textureLod(atlas, uv, detail);
    fragColor = opacity * vec4(cloud.r * sunlight + cloud.g * skylight + cloud.a * haze, cloud.a);
}
