// A stone floor and a plastered wall, with the lantern's pattern thrown on them, and its rays in the air.
#include "tracery.glsl"

#stage vertex
#include "lens-screen.glsl"

flat out mat3 toTriangle;

void main() {
    aim();
    passTracery();
    toTriangle = intoTriangle(cellAt(0));
    coverScreen();
}

#stage fragment
#include "lens-plane.glsl"
#include "volume.glsl"

const float FLOOR = -1.2, WALL = -2.3;

flat in mat3 toTriangle;

vec3 lightTowards(vec3 direction, float blur) {
    Pane pane = paneAt(fold(toTriangle * direction), blur);
    // Dim amber reads as brown, so each colour is deepened towards its strongest channel.
    float strongest = max(pane.colour.r, max(pane.colour.g, pane.colour.b)) + 1e-4;
    return pane.colour * (0.3 + 0.7 * pane.colour / strongest) * (1.0 - pane.metal) * mix(1.4 * panes, 1.3, pane.clear);
}

// Rays in the air, sampled at even angles as the flame sees them.
vec3 rays(vec3 heading) {
    vec3 nearest = eye - heading * dot(eye, heading), sum = vec3(0.0);
    float miss = length(nearest);
    for (int layer = 0; layer < RAY_LAYERS; layer++) {
        float along = 1.4 * ((float(layer) + (RAY_LAYERS > 2 ? stepJitter(gl_FragCoord.xy) : 0.5)) / float(RAY_LAYERS) - 0.5);
        sum += lightTowards(normalize(nearest + miss * along * heading), 0.03);
    }
    return sum / float(RAY_LAYERS) * 0.022 * smokiness * bell(0.5 * miss);
}

void main() {
    float toFloor = (eye.y - FLOOR) / max(-ray.y, 1e-3), toWall = (eye.z - WALL) / max(-ray.z, 1e-3), depth = min(toFloor, toWall);
    bool isFloor = toFloor < toWall;
    vec3 point = eye + depth * ray;
    float range = length(point), facing = (isFloor ? -FLOOR : -WALL) / range, blur = length(mix(blurs.xy, blurs.zw, depth));

    // Flagstones, and courses of blocks under the plaster.
    vec2 place = isFloor ? mat2(0.7, 0.7, -0.7, 0.7) * point.xz : point.xy * vec2(0.6, 1.4);
    place.x += isFloor ? 0.0 : 0.5 * floor(place.y);
    vec2 fromJoint = 0.5 - abs(fract(place) - 0.5);
    vec4 stone = texture(mist, 0.3 * (isFloor ? point.xz : point.xy) + 0.37 * floor(place));
    float albedo = (0.05 + 10.0 * stone.x * stone.x * stone.y * stone.z) * (1.0 - 0.75 * stripe(min(fromJoint.x, fromJoint.y), 0.012, 2.0 * blur + 0.006));
    albedo *= 1.0 - 0.7 * bell(2.5 * (point.y - FLOOR + point.z - WALL));

    vec3 direct = lightTowards(point / range, 0.001 + 0.002 * flame + blur / range) * (isFloor ? 2.0 : 3.6) * facing / (range * range);
    vec3 light = albedo * (direct * bell(range / 7.0) + 0.02 * glass[0] * glass[1] * bell(range / 9.0));
    fragColor = vec4(light + rays(normalize(ray)), 1.0);
}
