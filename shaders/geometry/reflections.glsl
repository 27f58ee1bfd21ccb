// The outer solid's panes are one-way mirrors with lit edges, and a ray within it bounces between them.
#include "symmetry.glsl"

#stage vertex
#include "solids.glsl"

// These are in the frame of symmetry.glsl.
out vec3 sight;
flat out vec3 eye;
flat out vec3 corner;
flat out vec3 lamp;
// The width of a pixel at a distance of 1.
flat out float spread;
flat out mat4x3 hues;

void lookThrough(vec3 point) {
    Cell cell = cellAt(0);
    mat3 toWorld = cell.axes * inverse(AXES);
    sight = (point - lens.eye) * toWorld;
    eye = lens.eye * toWorld;
    corner = cell.vertex * toWorld;
    lamp = normalize(vec3(-0.6, 0.7, 0.4)) * toWorld;
    spread = pixelSize() / lens.power;
    hues = mat4x3(shade(0.0), shade(0.33), shade(0.67), shade(1.0));
    gl_Position = throughLens(point);
}

#stage fragment
#include "rolled.glsl"

in vec3 sight;
flat in vec3 eye;
flat in vec3 corner;
flat in vec3 lamp;
flat in float spread;
flat in mat4x3 hues;

const float REFLECTANCE = 0.6;
const float WIRE_RADIUS = 0.0032;

// The square of the distance by which a ray misses the flame, in radii of the flame.
float flameMiss(Ray ray) {
    float along = min(dot(ray.origin, ray.heading), 0.0);
    return max(dot(ray.origin, ray.origin) - along * along, 0.0) * 700.0 / (flame * flame);
}

// Adds to `light` a share, `carried`, of the flame and of all that the mirrors show. The ray has come `range` from the eye.
// Adding the caller's light afterwards would hold its inputs in registers all through the loop.
vec3 addLightWithin(vec3 light, float carried, Ray ray, float range) {
    float core = 1.0 / (1.0 + flameMiss(ray));
    vec3 heights = corner * AXES;
    light += carried * (hues[3] + 0.06) * core * (0.08 + 26.0 * core);

    vec3 tint = hues[2];
    int bounce = 0, bounces = keepRolled(BOUNCES, colours);
    // Software rendering runs the body of a `for` loop once more than it has to.
    do {
        float stride = exitDistance(ray, heights);
        range += stride;
        ray = fold(Ray(ray.origin + stride * ray.heading, ray.heading));
        Hit hit = hitAt(ray, corner);
        ray.heading = reflect(ray.heading, hit.normal);

        float inset = max(hit.inset, 0.0), width = WIRE_RADIUS + 1.2 * spread * range * hit.stretch;
        float wire = 1.0 - smoothstep(0.0, width, inset);
        vec3 toCorner = corner - ray.origin;
        float joint = 1.0 / (1.0 + 160.0 * dot(toCorner, toCorner));
        light += carried * tint * (0.25 + 3.0 * joint) * (4.0 * wire * WIRE_RADIUS / width + 0.08 / (1.0 + 1200.0 * inset * inset));

        // The wire hides the seam between two mirrors.
        carried *= (1.0 - wire) * (bounce == 0 ? REFLECTANCE * panes : REFLECTANCE);
        tint = bounce == 0 ? hues[1] : hues[0];
        float miss = flameMiss(ray), image = 1.0 / (1.0 + 1.5 * miss), halo = 1.0 / (1.0 + 0.022 * miss);
        light += carried * ((hues[3] + 0.05) * 18.0 * image * image + mix(tint, hues[2], halo) * (bounce < 3 ? 0.85 : 0.2) * halo * halo * (1.0 - image));
    } while (++bounce < bounces);
    return light;
}
