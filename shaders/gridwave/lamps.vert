// A lamp floats at each crossing of the grid, and sparks rise from a few. The nearest open into the discs of a lens.
#include "hash.glsl"
#include "project.glsl"
#include "sprite.glsl"
#include "swell.glsl"

const int COLUMNS = 32;

// 0 where a nearer crest hides the point.
float unhidden(vec3 point) {
    float clearance = 1.0;
    for (float share = 0.08; share < 0.3; share += 0.16) {
        vec3 between = mix(point, lens.eye, share);
        clearance = min(clearance, between.y - swellAt(between.xz).x);
    }
    return smoothstep(-0.015, 0.015, clearance);
}

void main() {
    aimLens();
    ivec2 node = ivec2(gl_InstanceID % COLUMNS - COLUMNS / 2, gl_InstanceID / COLUMNS + 2);
    vec2 place = vec2(float(node.x) * CELL, mod(travelled(), CELL) - float(node.y) * CELL);
    vec4 chance = random4(cellKey(node + ivec2(0, floor(travelled() / CELL))) + seedKey());
    vec3 point = vec3(place.x, swellAt(place).x, place.y), light = neonAt(place) + 0.12;
    float depth = -place.y, shown = smoothstep(0.0, 0.4, 1.0 - depth / (CELL * float(LAMP_ROWS))) * smoothstep(0.5, 0.9, depth);
    if (chance.x < 0.12) {
        float age = fract(chance.y + 0.03 * now());
        point.xy += age * vec2(0.3 * sin(5.0 * age + 30.0 * chance.z), 1.3 * lens.eye.y);
        shown *= smoothstep(0.0, 0.1, age) * (1.0 - age) * smoothstep(1.0, 2.2, depth);
        light = inkAt(1) + 0.12;
    }
    Projected lamp = project(point);
    float blur = defocusAt(depth), twinkle = 0.7 + 0.3 * sin(0.8 * now() + 60.0 * chance.w);
    light *= shown * twinkle * unhidden(point) * (7.0 + 26.0 * chance.w * chance.w) * (1.0 + 25.0 * blur);
    drawSprite(lamp.point + lensShift, (0.007 + 0.007 * chance.z) * lamp.scale, blur, light);
}
