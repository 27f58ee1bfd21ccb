// The sun and its glare in the lens. It reddens and goes out as it sinks into the air.

#stage vertex
#include "orbit.glsl"
#include "world.glsl"

out vec2 local;
flat out vec3 sunlight;

void main() {
    setScene();
    float height = (closestApproach(lens.eye, toSun) - 1.0) / AIR_HEIGHT;
    sunlight = smoothstep(-0.1, 0.5, height) * mix(vec3(1.0, 0.3, 0.07), vec3(1.0, 0.8, 0.6), smoothstep(0.1, 1.0, height));
    local = quadCorner();
    gl_Position = inSky(toSun, local * vec2(1.1, 0.6) * step(-0.1, height));
}

#stage fragment
#include "falloff.glsl"
#include "overlay.glsl"

in vec2 local;
flat in vec3 sunlight;

void main() {
    vec2 p = local * vec2(1.1, 0.6);
    float window = max(1.0 - dot(local, local), 0.0), near = dot(p, p);
    float glare = 40.0 * bell(60.0 * p) + 0.9 / (1.0 + 260.0 * near) + 0.5 * bell(p * vec2(2.2, 70.0));
    fragColor = overlay(sunlight * glare * window * window * window);
}
