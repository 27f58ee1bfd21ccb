// The outer solid's panes are one-way mirrors with lit edges. A ray goes in through one and bounces between the rest.
#include "symmetry.glsl"

#stage vertex
// Eight quads make a sixteen-sided outline round the solid.
#include "solids.glsl"

// These are in the frame of symmetry.glsl.
out vec3 sight;
flat out vec3 eye;
flat out vec3 corner;
flat out vec3 lamp;
// The width of a pixel at a distance of 1.
flat out float spread;
flat out mat4x3 hues;

void main() {
    aim();
    Cell cell = cellAt(0);
    mat3 toWorld = cell.axes * inverse(AXES);
    vec2 quad = quadCorner();
    float angle = 0.125 * PI * (2.0 * float(gl_InstanceID) + 1.0 + 0.5 * (quad.x - quad.y));
    vec3 across = tangent(normalize(lens.eye), lens.axes[0]), up = cross(normalize(lens.eye), across);
    vec3 point = quad == vec2(-1.0) ? vec3(0.0) : 1.075 * (cos(angle) * across + sin(angle) * up);

    sight = (point - lens.eye) * toWorld;
    eye = lens.eye * toWorld;
    corner = cell.vertex * toWorld;
    lamp = normalize(vec3(-0.6, 0.7, 0.4)) * toWorld;
    spread = pixelSize() / lens.power;
    hues = mat4x3(shade(0.0), shade(0.33), shade(0.67), shade(1.0));
    gl_Position = throughLens(point);
}

#stage fragment
#include "falloff.glsl"
#include "finish.glsl"
#include "rolled.glsl"
#include "view.glsl"

in vec3 sight;
flat in vec3 eye;
flat in vec3 corner;
flat in vec3 lamp;
flat in float spread;
flat in mat4x3 hues;

const int BOUNCES = 3;
const float REFLECTANCE = 0.6;
const float WIRE_RADIUS = 0.0032;

// The square of the distance by which a ray misses the flame, in radii of the flame.
float flameMiss(Ray ray) {
    float along = dot(ray.origin, ray.heading);
    return max(dot(ray.origin, ray.origin) - along * along, 0.0) * 700.0 / (flame * flame);
}

// What the outside of a pane reflects: a lamp, and the haze at a grazing angle.
vec3 gleam(Ray ray, Hit hit, vec3 foldedLamp) {
    // The panes bulge a little, so that the lamp slides across them.
    vec3 mirrored = reflect(ray.heading, normalize(hit.normal + 0.5 * ray.origin));
    float lit = bell(4.0 * distance(mirrored, foldedLamp));
    return (hues[1] + 0.6 * lit) * 0.7 * lit + hues[1] * 0.5 * fresnel(abs(dot(ray.heading, hit.normal)), 0.0);
}

void main() {
    vec3 heights = corner * AXES, heading = normalize(sight);
    // Where the ray enters is where it would leave if it ran backwards.
    float range = -exitDistance(Ray(eye, -heading), heights);
    vec3 entry = eye + range * heading;
    Ray ray = fold(Ray(entry, heading));
    Hit hit = hitAt(ray, corner);
    float cover = clamp(hit.inset / (spread * range * hit.stretch), 0.0, 1.0);
    if (cover == 0.0) discard;

    float carried = smoothstep(0.0, 0.3, abs(dot(ray.heading, hit.normal)));
    vec3 light = hues[3] * 0.5 * bell(70.0 * hit.inset) + panes * gleam(ray, hit, fold(Ray(entry, lamp)).heading);
    float core = 1.0 / (1.0 + flameMiss(ray));
    light += carried * (hues[3] + 0.06) * core * (0.08 + 26.0 * core);

    vec3 tint = hues[2];
    for (int bounce = 0; bounce < keepRolled(BOUNCES, colours); bounce++) {
        float stride = exitDistance(ray, heights);
        range += stride;
        ray = fold(Ray(ray.origin + stride * ray.heading, ray.heading));
        hit = hitAt(ray, corner);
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
        light += carried * ((hues[3] + 0.05) * 18.0 * image * image + mix(tint, hues[2], halo) * 0.9 * halo * halo * (1.0 - image));
    }
    fragColor = cover * finish(light);
}
