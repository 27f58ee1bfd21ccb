// A camera with depth of field, for vertex shaders. Set `lens` before using the rest.
#include "view.glsl"

struct Lens {
    vec3 eye;
    // Its right, up and forward.
    mat3 axes;
    // 1 over the tangent of half the view across the screen's shorter side.
    float power;
    // The depth that is sharp.
    float focus;
    // The radius of the blur at infinity, where half the shorter side is 1.
    float aperture;
};

Lens lens = Lens(vec3(0.0), mat3(1.0), 1.0, 1.0, 0.0);

// Focused on `target`, with y up.
Lens lensAt(vec3 eye, vec3 target, float roll, float power, float aperture) {
    vec3 forward = normalize(target - eye);
    vec3 right = normalize(cross(forward, vec3(sin(roll), cos(roll), 0.0)));
    return Lens(eye, mat3(right, cross(right, forward), forward), power, distance(eye, target), aperture);
}

float depthOf(vec3 point) { return dot(point - lens.eye, lens.axes[2]); }

// For gl_Position. What is nearer than a twentieth of a unit is clipped.
vec4 throughLens(vec3 point) {
    vec3 seen = (point - lens.eye) * lens.axes;
    return vec4(clipPosition(lens.power * seen.xy).xy, seen.z - 0.1, seen.z);
}

// The direction that a point of the view looks in. Its forward part is 1, so it can be interpolated.
vec3 lensRay(vec2 point) { return lens.axes * vec3(point / lens.power, 1.0); }

// The radii, in the world's units at this depth, of the blur from defocus (signed) and from a pixel's width.
// Both are linear in depth, so they can be interpolated. The whole blur is the length.
vec2 blurAt(float depth) {
    return vec2(lens.aperture * (depth - lens.focus), 0.8 * pixelSize() * depth) / lens.power;
}
