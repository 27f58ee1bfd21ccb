// Finds where a pixel's ray meets one piece of pieces.vert, and lights it. Its tube is a sphere swept along its path,
// and its fitting is a ball, or a ball flattened into a collar.
#include "covering.glsl"
#include "falloff.glsl"
#include "lamplight.glsl"

in vec3 sight;
in float haze;
flat in vec3 eye, inByLamp, outByLamp, eyeByLamp, fitting, tip;
flat in vec4 ends, tube;
flat in uvec2 coat;
flat in uvec3 inkPairs;
flat in uvec4 lights;
flat in float pixels;
#if WEAR
#include "wear.glsl"
flat in mat4x3 toWorld;
#endif

const int MOST_STEPS = 12;
const float LEAST_STEP = 0.085;

struct Hit {
    float range, cover;
    vec3 normal;
};

vec4 unpackHalves(uvec2 halves) { return vec4(unpackHalf2x16(halves.x), unpackHalf2x16(halves.y)); }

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

// How much a mirror sees of each of `lightColours`. They are long strips, which a straight pipe catches from any side.
vec3 surroundings(vec3 bounce, float sharpness, float lamplight) {
    float high = max(bounce.z, 0.0);
    float key = clamp((bounce.z - 0.76) * sharpness + 0.5, 0.0, 1.0) * max(1.0 - 2.6 * bounce.y * bounce.y, 0.0);
    float fill = strip(bounce.z - 0.3 - 0.25 * bounce.x, 0.1, sharpness) * max(0.35 - bounce.y, 0.0);
    float rim = max(dot(bounce, vec3(0.83, 0.35, -0.43)) - 0.55, 0.0), behind = max(bounce.y + 0.6 * bounce.z - 0.3, 0.0);
    return vec3(lamplight * (11.0 * key + 1.3 * high * high * high + 1.5 * fill) + 0.35 * fill,
            8.0 * rim * rim + 0.02 + 0.5 * behind * behind, 0.0);
}

// Directions are in the lamp's axes. `sharpness` is 1 over the angle that the reflection turns through in a pixel.
vec3 shade(vec3 ray, vec3 normal, float range, vec4 surface, mat3 lightColours, float along, float sharpness) {
    float cosine = -dot(ray, normal), grazing = min(1.0 - cosine, 1.0), facingLamp = max(normal.z, 0.0);
    vec4 here = mix(unpackHalves(lights.xy), unpackHalves(lights.zw), along);
    vec3 bounce = ray + 2.0 * cosine * normal, tips = here.xyz;
    float lamplight = here.w * unshadowed(eyeByLamp + range * ray);
    float aim = max(dot(bounce, tips), 0.0), glint = aim * aim / (dot(tips, tips) + 1e-6);
    glint *= glint;
    glint *= glint;
    vec3 mirrored = surroundings(bounce, sharpness * (0.3 + abs(cosine)), lamplight) * (0.65 + 0.55 * here.w) +
            vec3(0.0, 0.0, 14.0 * aim * glint * glint);
    vec3 diffuse = vec3(lamplight * facingLamp * (0.7 + 1.3 * facingLamp), 0.03 + 0.05 * here.w,
            2.2 * max(dot(normal, tips), 0.0));
    grazing *= grazing;
    vec3 reflected = mix(mix(vec3(0.08), surface.rgb, surface.a), vec3(1.0), 0.5 * grazing * grazing);
    return lightColours * mirrored * reflected + lightColours * diffuse * surface.rgb * (1.0 - 0.95 * surface.a);
}

void main() {
    vec3 ray = normalize(sight);
    float along;
    Hit pipe = hitTube(ray, along), fit = hitFitting(ray);
    float isInFront = clamp((pipe.range - fit.range) * 0.4 * pixels + 0.5, 0.0, 1.0), cover = max(pipe.cover, fit.cover);
    if (cover == 0.0) discard;
    float onFitting = fit.cover * mix(1.0, isInFront, pipe.cover) / cover, range = mix(pipe.range, fit.range, onFitting);
    vec3 normal = normalize(mix(pipe.normal, fit.normal, onFitting) + 1e-6);

    float onCollar = fitting.z > 1.0 ? onFitting : 0.0, sharpness = min(0.5 * tube.x * pixels, 16.0) * (1.0 - 0.6 * onCollar);
    vec4 redsAndGreens = unpackHalves(inkPairs.xy);
    vec2 blues = unpackHalf2x16(inkPairs.z);
    vec3 warm = vec3(redsAndGreens.xz, blues.x), cool = vec3(redsAndGreens.yw, blues.y);
    // Of the lamp, the air and the tips.
    mat3 lightColours = mat3(0.5 + 0.6 * warm, 0.6 * cool + 0.1, warm + 0.12);
    mat3 toLamp = mat3(inByLamp, outByLamp, cross(inByLamp, outByLamp));
    vec4 surface = mix(unpackHalves(coat), vec4(0.5 * lightColours[2] + 0.25, 1.0), onCollar);
#if WEAR
    Wear wear = wearAt(toWorld * vec4(eye + range * ray, 1.0), pixels);
    normal = normalize(normal + wear.dents * mat3(toWorld));
    surface = mix(surface, vec4(0.3 * surface.rgb * (0.35 + cool), 0.0), wear.tarnish);
    surface.rgb *= wear.grain;
    sharpness = min(sharpness, mix(16.0, 1.5, sqrt(wear.tarnish)));
#endif
    vec3 light = shade(toLamp * ray, toLamp * normal, range, surface, lightColours, along, sharpness);

    // Little light gets into the crease round a fitting.
    light *= (1.0 - 3.4 * onFitting * (1.0 - onFitting)) * (1.0 - 0.7 * onCollar * normal.x * normal.x);

    // The end that grows is lit from within.
    float onTip = tip.y * clamp((along - tip.x) * 0.7 * pixels + 1.0, 0.0, 1.0) * (1.0 - onFitting);
    light += lightColours[2] * (onTip * onTip * (2.0 + 24.0 * dot(ray, normal) * dot(ray, normal)));

    light = mix(haze * cool, light, bell(max(range - tip.z, 0.0) / 9.0));
    fragColor = covering(light, cover);
}
