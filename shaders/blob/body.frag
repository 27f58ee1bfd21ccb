// A clear body under a swirling film. It shows two reflections: one off the front, and one off the inside of the back.

#stage vertex
// Moves the drops: the big ones knead the body, and the small ones swing out of it and back.
#include "march-tiles.glsl"

const mat2x4 SWING = mat2x4(0.2, 0.42, 0.55, 0.68, 0.9, 0.95, 1.0, 1.0);
const mat2x4 PACE = mat2x4(0.19, 0.23, 0.17, 0.27, 0.21, 0.15, 0.25, 0.18);

flat out mat2x4 dropX, dropY, dropZ;

void moveDrops() {
    float time = now() + 900.0 * u_seed;
    vec2 room = 0.8 * spread * min(extent(), 2.1);
    for (int four = 0; four < 2; four++) {
        vec4 phase = PACE[four] * time;
        dropX[four] = SWING[four] * room.x * sin(phase) + 0.15 * sin(0.04 * time);
        dropY[four] = SWING[four] * room.y * sin(1.23 * phase.yzwx + 1.0);
        dropZ[four] = SWING[four] * 0.6 * cos(phase);
    }
}

#include "drops.glsl"

void main() {
    moveDrops();
    weighDrops();
    lens = lensAt(vec3(0.0, 0.0, 5.0), vec3(0.0), 0.0, 4.7, 0.0);
    coverSolid(2.3);
}

#stage fragment
flat in mat2x4 dropX, dropY, dropZ;

#include "drops.glsl"
#include "falloff.glsl"
#include "march.glsl"
#include "rolled.glsl"
#include "view.glsl"

// A broad lamp above that fades from its sharp lower edge, a small bright one within it, and a strip low down.
float studio(vec3 ray, float blur) {
    float up = dot(ray, vec3(-0.45, 0.87, 0.2)), side = dot(ray, vec3(0.88, 0.47, 0.0));
    float broad = (clamp((up - 0.3) / (0.05 + blur), 0.0, 1.0) + 0.03) * bell(vec2(1.1 * side, 2.0 * (up - 0.45)));
    return broad + 0.8 * stripe(up + 0.72, 0.1, 0.06 + blur) * bell(1.6 * (side - 0.25));
}

float glint(vec3 ray, float blur) {
    vec2 pane = vec2(ray.x + 0.62 - 0.2 * ray.z, ray.y - 0.68);
    return stripe(abs(pane.x) - 0.065, 0.055, blur) * stripe(pane.y, 0.08, blur) * max(ray.z, 0.0);
}

// The film drains downwards, and currents fold it into swirls.
float thickness(vec3 point) {
    vec3 p = point + 0.3 * swirls * sin(2.9 * point.yzx + vec3(0.31, 0.23, 0.27) * now());
    p.xy += 0.2 * swirls * sin(6.3 * p.yx + 4.0 * p.z - 0.35 * now());
    return p.y + 0.06 * swirls * sin(15.0 * p.x + 9.0 * p.y);
}

mat3 hues = mat3(0.0);  // main() reads them from `inks` after the march

// The hues repeat as the film thickens, with a dark fringe between one order and the next.
vec3 film(float order) {
    vec3 bands = smoothstep(0.2, 1.0, abs(2.0 * fract(fringes * order - vec3(0.0, 0.29, 0.58)) - 1.0));
    return hues * (1.2 * bands * bands) + 0.025;
}

// The way out from the nearest sphere where a ray meets the body, and the normal where it meets the back.
struct Shape {
    vec3 outward, back;
};

Shape shapeAt(vec3 point, vec3 ray) {
    vec3 outward = point - centreNear(point) + 1e-6;
    float inverse = inversesqrt(dot(outward, outward));
    // The way through is taken as a chord of the nearest sphere, which stays smooth where a true search would crack.
    vec3 exit = point + ray * 2.0 * max(-dot(ray, outward), 0.0);
    return Shape(outward, normalize(0.6 * (exit - centreNear(exit)) * inverse + reflect(outward * inverse, ray)));
}

vec3 shade(vec3 point, vec3 ray, Shape shape) {
    float inverse = inversesqrt(dot(shape.outward, shape.outward)), swirl = thickness(point);
    vec3 normal = shape.outward * inverse;
    float facing = max(-dot(ray, normal), 0.0), rim = 1.0 - facing;
    float blur = 0.008 + 3.0 * reach.z * reach.x * inverse / (facing + 0.08);
    vec3 exit = point + ray * 2.0 * facing / inverse;
    vec3 outer = reflect(ray, normal), inner = reflect(ray, shape.back);

    vec3 front = film(1.3 * swirl + 1.1 * rim), behind = film(0.6 * exit.y - 0.5 * swirl + 0.9 * rim);
    vec3 light = front * (studio(outer, blur) + 0.12 * rim * rim * rim) + 0.6 * behind * studio(inner, blur);
    return light * (0.07 + 0.6 * rim + 11.0 * rim * rim) + (front + 0.6) * 5.0 * glint(outer, blur);
}

vec3 shadeSolid(vec3 point, vec3 ray) { return shade(point, ray, shapeAt(point, ray)); }

// As marchSolid(), but it finds both layers' shapes first, which frees the drops' registers for the shading.
void main() {
    weighDrops();
    vec3 ray = normalize(heading);
    vec2 brushed, struck;
    marchLayers(ray, brushed, struck);

    vec2 layer = brushed.y > 0.0 ? brushed : struck;
    bool hasSecond = layer.y != struck.y && struck.y > 0.0;
    Shape shape = shapeAt(eye + ray * layer.x, ray), second = shape;
    if (hasSecond) second = shapeAt(eye + ray * struck.x, ray);

    for (int i = 0; i < 3; i++) hues[i] = texelFetch(inks, ivec2(i, 0), 0).rgb;
    fragColor = vec4(0.0);
    // The test comes last, since llvmpipe runs whatever follows a break.
    for (int i = 0; ; i++) {
        fragColor += (1.0 - fragColor.a) * layer.y * finish(shade(eye + ray * layer.x, ray, shape));
        if (!hasSecond || i == keepRolled(1, inks)) break;
        layer = struck;
        shape = second;
    }
}
