// For a pass that finds its surface pixel by pixel: the ray, the defocus and the lights.
#include "band.glsl"
#include "falloff.glsl"
#include "layout.glsl"

#stage vertex
#include "bench.glsl"

// From the eye to the quad, and the defocus there.
out vec3 ray;
out vec2 blurs;
flat out vec3 eye, lamp, room, glow, pilot;

// Puts the vertex in front of this point. Call aim() first.
void coverPoint(vec3 point) {
    ray = point - lens.eye;
    eye = lens.eye;
    blurs = blurAt(depthOf(point));
    lamp = lampColour();
    room = roomColour();
    glow = phosphor(0);
    pilot = pilotColour();
    gl_Position = throughLens(point);
}

#stage fragment
in vec3 ray;
in vec2 blurs;
flat in vec3 eye, lamp, room, glow, pilot;

vec2 placeAt(float z) { return eye.xy + ray.xy * (eye.z - z) / max(-ray.z, 1e-3); }
float inside(float outside, float blur) { return 1.0 - smoothstep(-blur, blur, outside); }

// From -0.5 to 0.5, in specks of this size. It evens out with the blur.
float grainAt(vec2 place, float size, float blur) {
#if GRAIN
    return (textureLod(grain, place / (256.0 * size), 0.0).x - 0.5) * bell(0.5 * blur / size);
#else
    return 0.0;
#endif
}
