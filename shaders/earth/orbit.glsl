// The camera and the light, on the globe's axes and in km.
#include "atmosphere.glsl"
#include "view.glsl"

struct Orbit {
    vec3 eye, right, top, gaze;
    float focal, exposure;
    float darkness;  // 1 when the camera is exposed for the night
    vec3 sun, moon;
    float fullness;
    vec2 starTurn;
    vec3 siteUp, siteAhead, siteRight;
};

Orbit readOrbit() {
    vec4 eye = texelFetch(view, ivec2(0, 0), 0), right = texelFetch(view, ivec2(1, 0), 0);
    vec4 top = texelFetch(view, ivec2(2, 0), 0), moon = texelFetch(view, ivec2(5, 0), 0);
    return Orbit(eye.xyz, right.xyz, top.xyz, texelFetch(view, ivec2(3, 0), 0).xyz, top.w, eye.w, right.w,
                 texelFetch(view, ivec2(4, 0), 0).xyz, moon.xyz, moon.w, texelFetch(view, ivec2(6, 0), 0).xy,
                 texelFetch(site, ivec2(0, 0), 0).xyz, texelFetch(site, ivec2(1, 0), 0).xyz, texelFetch(site, ivec2(2, 0), 0).xyz);
}

// The level direction under the camera that is towards the sun.
vec3 sunward(Orbit orbit) { return normalize(cross(cross(orbit.eye, orbit.sun), orbit.eye) + 1e-3); }

// How much lamps show where the sun has this sine of its height.
float lampsOn(Orbit orbit, float sunUp) { return lights * smoothstep(0.0, -0.09, sunUp) * (1.6 + 1.4 * orbit.darkness) / orbit.exposure; }
