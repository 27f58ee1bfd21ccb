// The fish of shoal.glsl, for underwater.glsl. Each is a grid of two rows, from nose to tail. It needs `fish`, their
// number, and `fish_length`.
#include "underwater.glsl"

#stage vertex
#include "grid-point.glsl"
#include "shoal.glsl"

const float TAIL_ROOT = 0.8;

out vec2 body;
out vec3 flank;
flat out vec3 colour;

void main() {
    gl_Position = vec4(0.0);
    if (gl_InstanceID >= int(fish)) return;
    vec4 chance = fishChance(gl_InstanceID);
    body = vec2(gridPoint().x, 2.0 * gridPoint().y - 1.0);
    float trunk = min(body.x / TAIL_ROOT, 1.0), tail = max(body.x - TAIL_ROOT, 0.0);
    float halfHeight = 0.025 * trunk + 0.42 * pow(trunk + 1e-4, 0.7) * (1.0 - trunk) * (1.0 + 0.5 * trunk) + 0.6 * tail;
    float back = body.x - 0.6 * tail * (1.0 - abs(body.y));
    float beat = (7.0 + 3.0 * chance.z) * now() + 40.0 * chance.y - 5.0 * body.x;

    vec3 ahead = fishHeading(gl_InstanceID), side = normalize(vec3(ahead.z, 0.0, -ahead.x));
    vec3 middle = fishPlace(gl_InstanceID, now());
    // It leans away from the eye, so that it has a width from above.
    vec3 toEye = normalize(u_eye - middle), up = normalize(cross(ahead, side) - 0.5 * toEye.y * dot(toEye, side) * side);
    flank = side * sign(dot(side, toEye)) + 0.3 * body.x * cos(beat) * ahead;
    colour = colourOf(FISH) * (0.7 + 0.5 * chance.z);
    vec3 offset = ahead * (0.4 - back) + up * halfHeight * body.y + side * 0.08 * body.x * body.x * sin(beat);
    placeInWater(middle + fish_length * (0.75 + 0.5 * chance.x) * offset);
}

#stage fragment
in vec2 body;
in vec3 flank;
flat in vec3 colour;

void main() {
    vec3 normal = normalize(flank * (1.05 - body.y * body.y) + vec3(0.0, body.y, 0.0));
    float eye = smoothstep(0.015, 0.028, length((body - vec2(0.1, 0.2)) * vec2(1.0, 0.09)));
    vec3 scales = colour * mix(1.0, 0.12, smoothstep(-0.1, 0.7, body.y)) * eye * (1.0 - 0.6 * smoothstep(0.7, 0.9, body.x));
    float lit = max(0.25 + 0.75 * dot(normal, normalize(sun)), 0.0);
    fragColor = seenThroughWater(scales * (0.16 * skylight + sunlight * (0.2 + lit * (0.3 + 0.9 * causticsAt(vec2(0.0))))));
}
