// The outer solid from outside. A ray goes in through one pane, and bounces between the rest.
#include "reflections.glsl"

#stage vertex
// Eight quads make a sixteen-sided outline round the solid.
void main() {
    aim();
    vec2 quad = quadCorner();
    float angle = 0.125 * PI * (2.0 * float(gl_InstanceID) + 1.0 + 0.5 * (quad.x - quad.y));
    float radius = 1.021 * inversesqrt(max(1.0 - 1.0 / dot(lens.eye, lens.eye), 0.01));
    vec3 across = tangent(normalize(lens.eye), lens.axes[0]), up = cross(normalize(lens.eye), across);
    lookThrough(quad == vec2(-1.0) ? vec3(0.0) : radius * (cos(angle) * across + sin(angle) * up));
    if (isInside()) gl_Position = NOWHERE;
}

#stage fragment
#include "covering.glsl"
#include "falloff.glsl"

// What the outside of a pane reflects: a lamp, and the haze at a grazing angle.
vec3 gleam(Ray ray, Hit hit, vec3 foldedLamp) {
    // The panes bulge a little, so that the lamp slides across them.
    vec3 mirrored = reflect(ray.heading, normalize(hit.normal + 0.5 * ray.origin));
    float lit = bell(4.0 * distance(mirrored, foldedLamp));
    return (hues[1] + 0.6 * lit) * 0.7 * lit + hues[1] * 0.5 * fresnel(abs(dot(ray.heading, hit.normal)), 0.0);
}

void main() {
    vec3 heading = normalize(sight);
    // Where the ray enters is where it would leave if it ran backwards.
    float range = -exitDistance(Ray(eye, -heading), corner * AXES);
    vec3 entry = eye + range * heading;
    Ray ray = fold(Ray(entry, heading));
    Hit hit = hitAt(ray, corner);
    float cover = clamp(hit.inset / (spread * range * hit.stretch), 0.0, 1.0);
    if (cover == 0.0) discard;

    vec3 light = hues[3] * 0.5 * bell(70.0 * hit.inset) + panes * gleam(ray, hit, fold(Ray(entry, lamp)).heading);
    light = addLightWithin(light, smoothstep(0.0, 0.3, abs(dot(ray.heading, hit.normal))), ray, range);
    fragColor = covering(light, cover);
}
