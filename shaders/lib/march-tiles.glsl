// The vertex side of march.glsl: covers only the tiles of the screen that a solid may show in. Draw 1200 instances.
#include "lens.glsl"

flat out vec3 eye;
flat out vec3 reach;
out vec3 heading;

float distanceToSolid(vec3 point);

// Marches a cone, `spread` wide at a distance of 1, and returns where it first nears the solid.
float marchCone(vec3 ray, float spread, float from, float to) {
    float travelled = from;
    for (int i = 0; i < 32 && travelled < to; i++) {
        float gap = distanceToSolid(lens.eye + ray * travelled) - spread * travelled;
        if (gap < 0.01) break;
        travelled += gap;
    }
    return travelled;
}

// The solid lies within `radius` of the origin. Set `lens` first.
void coverSolid(float radius) {
    float side = 8.0 * ceil(sqrt(u_resolution.x * u_resolution.y / 1000.0) / 8.0);
    int columns = int(ceil(u_resolution.x / side));
    vec2 middle = side * (vec2(gl_InstanceID % columns, gl_InstanceID / columns) + 0.5);
    vec2 corner = viewPoint(middle + 0.5 * side * quadCorner());

    float pixel = pixelSize() / lens.power, far = length(lens.eye) + radius;
    float near = marchCone(normalize(lensRay(viewPoint(middle))), 0.75 * side * pixel, far - 2.0 * radius, far);
    eye = lens.eye;
    reach = vec3(near, far, pixel);
    heading = lensRay(corner);
    gl_Position = near < far ? clipPosition(corner) : vec4(2.0, 2.0, 0.0, 1.0);
}
