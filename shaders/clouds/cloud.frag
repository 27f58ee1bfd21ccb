// One cloud of cloud.vert, from the atlas.
in vec2 uv;
in vec3 leftLight, topLight, rightLight, haze;
flat in float opacity, detail, contrast;

void main() {
    vec4 cloud = textureLod(atlas, uv, detail);
    // A high sun casts deeper shadows than the sky does.
    cloud.g *= mix(1.0, cloud.g / max(cloud.a, 0.01), contrast);
    fragColor = opacity * vec4(mat3(leftLight, topLight, rightLight) * cloud.rgb + cloud.a * haze, cloud.a);
}
