// Finds where a pixel's ray meets one piece of pieces.vert, and lights it. Its tube is a sphere swept along its path,
// and its fitting is a ball, or a ball flattened into a collar.
#include "covering.glsl"
#include "falloff.glsl"
#include "stage.glsl"

in vec3 sight;
in vec3 haze;
flat in vec3 eye, wayIn, wayOut, eyeInWorld, fitting, tip;
flat in vec4 ends, tube;
flat in vec4 coat;
flat in vec3 warm, cool;
in vec4 lights;
flat in float pixels;

const int MOST_STEPS = 8;
const float LEAST_STEP = 0.12;

struct Hit {
    float range, cover;
    vec3 normal;
};

vec2 nearestOnPath(vec2 point) {
    float bend = tube.y;
    vec2 toArc = max(bend - point, 1e-5), near = bend - bend * normalize(toArc);
    if (max(point.x, point.y) > bend) near = point.x > point.y ? vec2(point.x, 0.0) : vec2(0.0, point.y);
    if (bend == 0.0) near = vec2(point.x, 0.0);
    // y - x rises all along the path.
    float along = near.y - near.x;
    return along < ends.y - ends.x ? ends.xy : along > ends.w - ends.z ? ends.zw : near;
}

// Where the ray enters an endless tube along x, or passes closest to it.
float rangeToStraight(vec3 ray) {
    float inverse = 1.0 / (dot(ray.yz, ray.yz) + 1e-8), closest = -dot(eye.yz, ray.yz) * inverse;
    vec2 miss = eye.yz + closest * ray.yz;
    return closest - sqrt(max(tube.x * tube.x - dot(miss, miss), 0.0) * inverse);
}

// Where the ray enters and leaves the box round a bend.
vec2 rangesToBend(vec3 ray) {
    vec3 inverse = 1.0 / (ray + 1e-7), first = (-tube.x - eye) * inverse, second = (vec3(0.6, 0.6, tube.x) - eye) * inverse;
    vec3 enters = min(first, second), leaves = max(first, second);
    return vec2(max(enters.x, max(enters.y, enters.z)), min(leaves.x, min(leaves.y, leaves.z)));
}

// A ray that misses gives its closest approach, which the edge's pixels are lit with.
float rangeToSphere(vec3 ray, vec2 centre, out vec3 miss) {
    miss = vec3(centre, 0.0) - eye;
    float closest = dot(miss, ray);
    miss -= closest * ray;
    return closest - sqrt(max(tube.x * tube.x - dot(miss, miss), 0.0));
}

// The point of the path whose sphere the ray meets first, or passes closest to. A straight piece takes one step.
vec2 march(vec3 ray) {
    vec2 ranges = tube.y > 0.0 ? rangesToBend(ray) : vec2(rangeToStraight(ray), 0.0), best = vec2(0.0);
    float least = 1e9;
    int stepsLeft = MOST_STEPS;
    float gap;
    do {
        vec3 point = eye + min(ranges.x, 99.0) * ray;
        vec2 near = nearestOnPath(point.xy);
        vec3 offset = point - vec3(near, 0.0);
        float squared = dot(offset, offset), ahead = dot(offset, ray), miss = squared - ahead * ahead;
        gap = sqrt(squared) - tube.x;
        if (miss < least || gap < 0.0) best = near;
        least = min(least, miss);
        ranges.x += max(gap, LEAST_STEP);
    } while (gap >= 0.0 && ranges.x <= ranges.y && --stepsLeft > 0);
    return best;
}

// How far the ray passes from the path. One that runs along the tube only grazes the sphere that it meets first.
float distanceFromPath(vec3 ray, vec2 near, vec3 miss) {
    vec2 tangent = tube.y > 0.0 ? vec2(min(near.y - tube.y, 0.0), max(tube.y - near.x, 0.0)) : vec2(-1.0, 0.0);
    float slant = dot(tangent, ray.xy), own = dot(miss, miss);
    vec2 slid = near - tangent * dot(miss.xy, tangent) / (dot(tangent, tangent) - slant * slant + 1e-6);
    vec2 joins = step(tube.zw, vec2(1.0));
    vec2 slide = clamp(slid, ends.zy - vec2(joins.y, 0.0), ends.xw + joins) - near;
    vec3 nearest = miss + vec3(slide, 0.0) - dot(slide, ray.xy) * ray;
    return sqrt(own < tube.x * tube.x ? min(own, dot(nearest, nearest)) : own);
}

Hit hitTube(vec3 ray, out float along) {
    vec3 miss;
    vec2 near = march(ray);
    if (tube.y > 0.0) near = nearestOnPath(eye.xy + ray.xy * rangeToSphere(ray, near, miss));
    float range = rangeToSphere(ray, near, miss);
    vec3 point = eye + range * ray;
    along = 0.5 + near.y - near.x;
    float cover = clamp((tube.x - distanceFromPath(ray, near, miss)) * pixels + 0.5, 0.0, min(tube.x * pixels, 1.0));
    // What lies past a cut belongs to the next piece.
    float pastCut = max(point.x - tube.z, (tube.y > 0.0 ? point.y : -point.x) - tube.w);
    return Hit(range, pastCut > 0.0 ? 0.0 : cover, (point - vec3(near, 0.0)) * (1.0 / (tube.x + 1e-3)));
}

Hit hitFitting(vec3 ray) {
    vec3 stretch = vec3(fitting.z, 1.0, 1.0), from = (eye - vec3(fitting.x, 0.0, 0.0)) * stretch, heading = ray * stretch;
    float inverse = 1.0 / dot(heading, heading), closest = -dot(from, heading) * inverse;
    vec3 miss = from + closest * heading, slope = miss * stretch;
    float inside = fitting.y * fitting.y - dot(miss, miss), depth = sqrt(max(inside, 0.0) * inverse);
    float cover = clamp(0.5 * inside * pixels * inversesqrt(dot(slope, slope) + 1e-9) + 0.5, 0.0, min(fitting.y * pixels, 1.0));
    vec3 normal = (miss - depth * heading) * (1.0 / (fitting.y + 1e-3));
    // A collar is lit as if it had a flat rim with rounded edges.
    if (fitting.z > 1.0) normal.x *= 12.0 * normal.x * normal.x * abs(normal.x);
    return Hit(closest - depth, cover, normal);
}

// A strip of light, which dims as a blur spreads it. `sharpness` is 1 over the blur.
float strip(float offset, float halfWidth, float sharpness) {
    return clamp((halfWidth - abs(offset)) * sharpness + 0.5, 0.0, min(2.0 * halfWidth * sharpness, 1.0));
}

// How much a mirror sees of each of `lightColours`. They are rings, which a straight pipe catches from any side.
vec3 surroundings(vec3 bounce, float sharpness) {
    float behind = max(dot(bounce, vec3(0.58, 0.55, -0.6)), 0.0), front = dot(bounce, vec3(0.62, 0.66, 0.42));
    float key = strip(front - 0.7, 0.045, sharpness), fill = strip(front + 0.12, 0.06, sharpness);
    float opposite = max(dot(bounce, vec3(-0.75, -0.55, -0.36)) - 0.3, 0.0), wide = max(front + 0.25, 0.0);
    behind *= behind;
    return vec3(14.0 * behind * behind * behind + 3.6 * key + 0.22 * fill + 0.22 * wide * wide * wide + 0.012, 2.2 * opposite * opposite + 0.008, 0.0);
}

// Directions are in the world's axes. `sharpness` is 1 over the angle that the reflection turns through in a pixel.
vec3 shade(vec3 ray, vec3 normal, vec4 surface, mat3 lightColours, float sharpness) {
    float cosine = -dot(ray, normal), grazing = min(1.0 - cosine, 1.0), facing = max(dot(normal, vec3(0.66, 0.7, 0.25)), 0.0);
    vec3 bounce = ray + 2.0 * cosine * normal;
    float aim = max(dot(bounce, lights.xyz), 0.0);
    vec3 mirrored = surroundings(bounce, sharpness) * vec3(lights.w, 1.0, 1.0) + vec3(0.0, 0.0, 7.0 * aim * aim);
    vec3 diffuse = vec3(lights.w * (0.04 + 1.7 * facing * facing), 0.1, 0.5 * aim);
    grazing *= grazing;
    vec3 reflected = mix(mix(vec3(0.06), surface.rgb, surface.a), vec3(1.0), 0.25 * grazing * grazing);
    return lightColours * mirrored * reflected + lightColours * diffuse * surface.rgb * (1.0 - 0.95 * surface.a);
}

void main() {
    vec3 ray = normalize(sight);
    float along;
    Hit pipe = hitTube(ray, along), fit = hitFitting(ray);
    float isInFront = clamp((pipe.range - fit.range) * 0.4 * pixels + 0.5, 0.0, 1.0), cover = max(pipe.cover, fit.cover);
    if (cover == 0.0) discard;
    float onFitting = fit.cover * mix(1.0, isInFront, pipe.cover) / cover, range = mix(pipe.range, fit.range, onFitting);
    vec3 normal = mix(pipe.normal, fit.normal, onFitting) + 1e-6;

    float onCollar = fitting.z > 1.0 ? onFitting : 0.0, sharpness = min(0.5 * tube.x * pixels, 16.0) * (1.0 - 0.6 * onCollar);
    // Of the lamp, the air and the tips.
    mat3 lightColours = mat3(0.42 + 0.7 * warm, 0.6 * cool + 0.1, warm + 0.12);
    mat3 toWorld = mat3(wayIn, wayOut, lampSide() * cross(wayIn, wayOut));
    vec4 surface = mix(coat, vec4(0.6 * lightColours[2] + 0.08, 1.0), onCollar);
    vec3 heading = toWorld * ray, point = eyeInWorld + range * heading;

    // The tile is laid on from the front, and shifted by the depth of the pipe's axis. It is too fine to show out of focus.
    vec3 outward = toWorld * normal;
    vec4 worn = textureLod(wear, 0.21 * (point.xy + 0.25 * tube.x * outward.xy + vec2(0.5, 0.7) * (point.z - tube.x * outward.z)), 0.0);
    float clear = clamp(0.04 * pixels - 0.2, 0.0, 1.0), patina = worn.z * (0.2 + 0.75 * clear) * surface.a;
    surface = mix(surface, vec4(cool * vec3(0.2, 0.3, 0.17) + 0.012, 0.0), patina);
    surface.rgb *= 1.0 + 1.3 * clear * (worn.w - 0.5);
    vec3 tilted = normalize(outward + vec3(1.5 * clear * (worn.xy - 0.5), 0.0));
    vec3 light = shade(heading, tilted, surface, lightColours, sharpness);

    // Little light gets into the crease round a fitting.
    light *= (1.0 - 3.4 * onFitting * (1.0 - onFitting)) * (1.0 - 0.65 * onCollar * min(normal.x * normal.x, 1.0));

    // The end that grows is lit from within.
    float onTip = tip.y * clamp((along - tip.x) * 0.7 * pixels + 1.0, 0.0, 1.0) * (1.0 - onFitting);
    light += lightColours[2] * (onTip * onTip * (0.6 + 14.0 * dot(ray, normal) * dot(ray, normal)));

    light = mix(haze, light, 0.98 * bell(max(range - tip.z, 0.0) / 9.0));
    fragColor = covering(light, cover);
}
