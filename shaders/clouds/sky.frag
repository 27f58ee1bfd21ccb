// The open sky with its sun and its cirrus.
#include "air.glsl"

#stage vertex
out vec3 heading;
flat out SkyLight sky;
flat out vec3 key, cirrusLight;

void main() {
    sky = storedSky(lights);
    key = keyDirection();
    cirrusLight = keyLight() + 0.5 * sky.lowGlow;
    vec2 point = vec2(quadCorner().x * screenCorner().x, quadCorner().y < 0.0 ? skyBottom() : screenCorner().y);
    heading = rayThrough(point);
    gl_Position = clipPosition(point);
}

#stage fragment
#include "sky-bodies.glsl"

in vec3 heading;
flat in SkyLight sky;
flat in vec3 key, cirrusLight;

float cirrusAlong(vec3 ray) {
    vec2 ceiling = ray.xz / (abs(ray.y) + 0.1) + vec2(40.0 * u_seed, 0.0) + vec2(0.012, 0.026) * now();
    ceiling.y += 0.35 * ceiling.x;
    float wisps = smoothstep(0.65 - 0.2 * cirrus, 1.0, fbm(ceiling * vec2(0.8, 2.8), CIRRUS_OCTAVES));
#if HAS_WISPS
    // The wind combs it into fibres.
    wisps *= 0.25 + 1.5 * fbm(vec2(26.0, 5.0) * ceiling + 9.0 * noise(2.5 * ceiling), 4);
#endif
    return wisps * min(cirrus, 1.0) * smoothstep(0.02, 0.17, ray.y);
}

void main() {
    vec3 ray = normalize(heading), light = clearSky(sky, vec3(ray.x, max(ray.y, 0.0), ray.z));
    light += cirrusAlong(ray) * (0.6 * sky.horizon + cirrusLight * (0.14 + 0.5 / (1.0 + 14.0 * dot(ray - key, ray - key))));
    light += sunDisc(sky, ray, 2.0 * pixelSize() / POWER) * smoothstep(-0.006, 0.004, ray.y);
    light = mix(light, depthsColour(sky), smoothstep(0.0, 0.06 * altitude, -heading.y));
    // Noise of one step of the buffer's short floats, or the sky would show bands.
    float grain = random(cellKey(ivec3(gl_FragCoord.yx, u_frame))) - 0.5;
    fragColor = vec4(light * (1.0 + grain / vec3(64.0, 64.0, 32.0)), 1.0);
}
