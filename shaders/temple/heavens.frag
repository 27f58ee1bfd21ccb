// The sky all round, with thin cloud.

#stage vertex
#include "hour.glsl"

flat out SkyLight sky;

void main() {
    sky = templeSky();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "constants.glsl"
#include "sky-light.glsl"
#include "view.glsl"

flat in SkyLight sky;

void main() {
    vec2 uv = gl_FragCoord.xy / u_resolution;
    float bearing = TAU * (uv.x - 0.5), up = uv.y * uv.y;
    vec3 ray = vec3(sqrt(1.0 - up * up) * vec2(sin(bearing), cos(bearing)), up).xzy;
    float cloud = smoothstep(0.5, 0.8, texture(mist, 0.12 * ray.xz / (up + 0.15) + 0.002 * now()).r) * smoothstep(0.02, 0.2, up);
    vec3 lit = ambientLight(sky) + 0.55 * sky.sunlight + 0.3 * (sky.lowGlow + sky.moonlight);
    vec3 dusty = 0.6 * sky.sunlight * sqrt(sky.sunlight * vec3(1.0, 0.7, 0.05)) * bell(4.0 * up);
    fragColor = vec4(mix(1.4 * clearSky(sky, ray) + dusty, lit, 0.7 * cloud), 1.0);
}
