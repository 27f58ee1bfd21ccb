// The open sky with its cirrus.
#include "air.glsl"

#stage vertex
#include "grid-point.glsl"

// The colours are smooth enough to be worked out at the vertices.
out vec3 heading, clear, cirrusLight;

void main() {
    SkyLight sky = storedSky(lights);
    vec2 share = gridPoint();
    vec2 point = vec2((2.0 * share.x - 1.0) * screenCorner().x, mix(horizonHeight(), screenCorner().y, share.y * (0.3 + 0.7 * share.y)));
    heading = rayThrough(point);
    vec3 ray = normalize(heading), fromKey = ray - keyDirection();
    // From this height the sky deepens quickly above the haze.
    clear = skyDome(sky, ray) * mix(vec3(1.0), vec3(0.36, 0.52, 0.6), smoothstep(0.04, 0.38, ray.y)) + glare(ray);
    cirrusLight = 0.4 * sky.horizon + (keyLight() + 0.5 * sky.lowGlow) * (0.13 + 1.0 / (1.0 + 14.0 * dot(fromKey, fromKey)));
    cirrusLight *= min(cirrus, 1.0) * smoothstep(0.02, 0.2, ray.y);
    gl_Position = clipPosition(point);
}

#stage fragment
#include "grain.glsl"

in vec3 heading, clear, cirrusLight;

void main() {
    vec2 ceiling = heading.xz / (heading.y + 0.14) + vec2(0.012, 0.026) * now();
    ceiling.y += 0.6 * ceiling.x;
    float wisps = max(textureLod(streaks, 0.15 * ceiling, 0.0).r - 0.6 + 0.15 * cirrus, 0.0);
    fragColor = vec4(grainy(clear + cirrusLight * wisps * (0.4 + 4.0 * wisps)), 1.0);
}
