// For a pass that looks at the set pixel by pixel. For both stages.
#include "falloff.glsl"
#include "story.glsl"

#stage vertex
#include "stage.glsl"

out vec3 ray;
// From where the horizon crosses the lens's axis, in view units.
out vec2 point;
flat out vec3 eye, lampAt;
flat out vec2 lampPoint, toUv;
flat out float water;

// `corner` runs from -1 to 1 across the screen. Call aim() first.
void drawSight(vec2 corner) {
    point = corner * extent() / u_zoom_scale - lensShift;
    ray = lensRay(point);
    eye = lens.eye;
    lampAt = lampPlace();
    lampPoint = inView(lampAt) - lensShift;
    toUv = uvScale();
    water = waterLevel;
    gl_Position = vec4(corner, 0.0, 1.0);
}

#stage fragment
in vec3 ray;
in vec2 point;
flat in vec3 eye, lampAt;
flat in vec2 lampPoint, toUv;
flat in float water;

// Where a line crosses the mark's plane.
vec2 crossing(vec3 from, vec3 heading) { return from.xy - heading.xy * from.z / min(heading.z, -0.01); }

// How far along the ray the water is, for a ray that points down.
float waterRange() { return (water - eye.y) / min(ray.y, -1e-4); }
