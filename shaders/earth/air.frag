// The air's light along every ray from the camera. Across is the angle from the sun's side. The lower half is rays that
// hit the ground, ever more aslant, and the upper half is rays that pass ever higher over it.
#include "orbit.glsl"

void main() {
    Orbit orbit = readOrbit();
    vec2 uv = gl_FragCoord.xy / u_resolution;
    float side = 2.0 * uv.y - 1.0, squared = side * side;
    float closest = side < 0.0 ? EARTH_RADIUS * sqrt(1.0 - squared * squared) - 0.01 : EARTH_RADIUS + AIR_DEPTH * squared + 0.01;
    float sine = closest / length(orbit.eye), angle = 2.0 * asin(uv.x * uv.x * 0.5 + uv.x * 0.5);
    vec3 up = normalize(orbit.eye), level = cos(angle) * sunward(orbit) + sin(angle) * cross(up, sunward(orbit));
    vec3 ray = sine * level - sqrt(1.0 - sine * sine) * up;
    // Over the ground it is thinned, as photographs from orbit are given more contrast.
    float share = side < 0.0 ? mix(1.0, 0.38, smoothstep(-0.05, 0.42, squared)) : 1.0;
    fragColor = vec4(share * scatteredLight(orbit.eye, ray, orbit.sun, AIR_STEPS), 1.0);
}
