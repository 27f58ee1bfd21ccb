// The open sky with its cirrus, and the dark deck that shows between the clouds.
#include "air.glsl"

#stage vertex
out vec2 fromSun;
flat out mat3 hues;

void main() {
    hues = skyHues();
    fromSun = quadCorner() * extent() / u_zoom_scale - sun();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "hash.glsl"
#include "noise.glsl"

in vec2 fromSun;
flat in mat3 hues;

void main() {
    float height = fromSun.y + sun_height;
    vec2 ceiling = vec2(fromSun.x, 2.2) / (abs(height) + 0.22) + vec2(40.0 * u_seed, 0.02 * now());
    ceiling.y += 0.35 * ceiling.x;
    float wisps = smoothstep(0.65 - 0.2 * cirrus, 1.0, fbm(ceiling * vec2(0.8, 2.8), 4));
    wisps *= min(cirrus, 1.0) * smoothstep(0.05, 0.4, height);
    vec3 light = airLight(fromSun, hues);
    light += wisps * (hues[1] + 0.2 * hues[0]) * 0.6 / (1.0 + 3.0 * dot(fromSun, fromSun));
    light += 12.0 * hues[2] * (1.0 - smoothstep(0.0002, 0.002, dot(fromSun, fromSun)));
    light = mix(light, 0.035 * hues[0], smoothstep(0.0, 0.3, -height));
    // Noise of one step of the buffer's short floats, or the sky would show bands.
    float grain = random(cellKey(ivec3(gl_FragCoord.yx, u_frame))) - 0.5;
    fragColor = vec4(light * (1.0 + grain / vec3(64.0, 64.0, 32.0)), 1.0);
}
