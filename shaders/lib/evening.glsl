// An open landscape in the real twilight or night, with level ground or water at y = 0 and the afterglow towards -z.
// This file is for vertex shaders. A scene has a [sky], the variable `afterglow` (radians to the right of -z), and:
//
//     [buffers]
//     evening = { size = [8, 1], format = "rgba32f", filter = "nearest" }    # evening-light.frag
//     mist = { size = [256, 256], format = "rgba8", wrap = "repeat" }        # mist-bake.frag, once
//     ridges = { size = [4096, 1], wrap = "repeat" }                         # evening-ridges.frag, once
//     air = { scale = 0.25 }                                                 # evening-air.frag
//
// `air` holds the sky above the horizon and its mirror image below, and the scene may add glows and reflections to it.
// Then evening-sky.frag and evening-hills.frag draw the screen above the horizon, and evening-lake.frag can draw the rest.
#include "aspect.glsl"
#include "camera-lens.glsl"

void aimLens(float aperture) {
    lens = cameraLens(aperture);
    lens.power *= 1.0 - 0.2 * uprightness();
}

// The sky's light overhead and at the horizon, and what the afterglow adds.
vec3 zenithLight() { return texelFetch(evening, ivec2(2, 0), 0).rgb; }
vec3 horizonLight() { return texelFetch(evening, ivec2(3, 0), 0).rgb; }
vec3 afterglowLight() { return texelFetch(evening, ivec2(4, 0), 0).rgb; }

// Covers the screen between the rays that climb at these two slopes, and returns this vertex's ray.
vec3 coverSlopes(float lowest, float highest) {
    vec2 corner = quadCorner(), edge = extent() / u_zoom_scale, point = corner * edge;
    float slope = corner.y < 0.0 ? lowest : highest;
    point.y = clamp(((slope - lens.axes[2].y) * lens.power - lens.axes[0].y * point.x) / lens.axes[1].y, -4.0 * edge.y, 4.0 * edge.y);
    gl_Position = clipPosition(point);
    return lensRay(point);
}
