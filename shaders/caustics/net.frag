// Softens the rays, parts their colours a little, and lays a finer copy over them for the small waves.

float raysAt(vec2 texel) { return texture(rays, texel / u_resolution).r; }

void main() {
    vec2 texel = gl_FragCoord.xy;
    float below = raysAt(texel + vec2(-0.4, -0.8)), above = raysAt(texel + vec2(0.4, 0.8));
    float level = 0.5 * (raysAt(texel + vec2(0.8, -0.4)) + raysAt(texel + vec2(-0.8, 0.4)));
    float fine = raysAt(vec2(texel.x + texel.y, texel.x - texel.y) + 170.0 / 512.0 * u_resolution);
    vec3 parted = 0.5 * (level + mix(vec3(below), vec3(above), vec3(0.0, 0.5, 1.0)));
    fragColor = vec4(0.7 * parted + 0.3 * fine, 1.0);
}
