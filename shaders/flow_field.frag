/* saver
description = "Sparks that trail silk threads through slow eddies"
palette = "forest"
tags = ["calm"]
aliases = ["marble"]
blend = "replace"

[params]
twist = { default = 1.0, min = 0.2, max = 1.6, description = "How tightly the eddies wind the threads" }
fullness = { default = 0.4, min = 0.0, max = 1.0, description = "From a few skeins to a screen full of silk" }
thickness = { default = 1.0, min = 0.5, max = 2.0, description = "How thick a thread is" }
sparkle = { default = 1.0, min = 0.0, max = 4.0, description = "How brightly the sparks shine" }
*/

// Each eddy twists the plane without changing any area, so straight lanes become the streamlines of a curl
// field. A pixel untwists itself, and then only has to look at the sparks in its own lane.

const int EDDIES = 5;

#stage vertex
// Places the eddies for this frame.
#include "constants.glsl"
#include "hash.glsl"
#include "rotate.glsl"
#include "tints.glsl"

flat out mat3 hues;
flat out vec4 eddies[EDDIES];  // the centre, one over the radius squared, and how far it turns
flat out mat2 heading;
out vec2 point;

void main() {
    // The picture is laid out along the screen's longer side, and scaled to its area.
    vec2 screen = extent() / sqrt(extent().x * extent().y) * 1.33;
    point = quadCorner() * screen / u_zoom_scale;
    if (screen.y > screen.x) point = point.yx, screen = screen.yx;

    for (int i = 0; i < EDDIES; i++) {
        vec4 chance = random4(seedKey() + uint(i));
        vec4 sway = sin(TAU * chance + now() * (0.02 + 0.025 * chance.yzwx));
        float side = (uint(i) + scramble(seedKey())) % 2u == 0u ? 1.0 : -1.0;
        float spin = (chance.x < 0.25) == (u_seed < 0.5) ? 1.0 : -1.0;
        vec2 home = vec2((float(i) + 0.5) / float(EDDIES) * 2.0 - 1.0, 0.5 * side);
        float radius = 0.66 + 0.16 * sway.z;
        eddies[i] = vec4((home + vec2(0.1, 0.3) * sway.xy) * screen, 1.0 / (radius * radius), spin * twist * (1.05 + 0.35 * sway.w));
    }
    heading = rotate(0.3 * sin(0.017 * now() + 20.0 * u_seed));
    hues = tints(0.36, 0.15, 0.12);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "complex.glsl"
#include "falloff.glsl"
#include "finish.glsl"
#include "noise.glsl"
#include "view.glsl"

flat in mat3 hues;
flat in vec4 eddies[EDDIES];
flat in mat2 heading;
in vec2 point;

vec2 untwist(vec2 p, vec4 eddy) {
    vec2 arm = p - eddy.xy;
    float spread = 1.0 + dot(arm, arm) * eddy.z, fourth = spread * spread * spread * spread;
    // This turns by four times its own angle, which takes no sine.
    vec2 quarter = vec2(fourth, eddy.w), twice = squared(quarter) / dot(quarter, quarter);
    return eddy.xy + times(arm, squared(twice));
}

// One layer of sparks and their tails. `stretch` is how far the flow's coordinates move in a view unit:
// along a lane, across the lanes, and along a lane for a step across. `girth` is a thread's half width in view units.
vec3 sparks(vec2 flow, vec3 stretch, float lanes, float girth, float rate, uint layer) {
    float lane = flow.y * lanes;
    uint key = uint(int(floor(lane)) + 65536) + layer + seedKey();
    vec4 chance = random4(key);
    float laneWidth = 1.0 / (lanes * stretch.y);
    float offset = (fract(lane) - 0.35 - 0.3 * chance.x) * laneWidth;

    // From 0 at the tip of one tail to 1 at the head of its spark.
    float run = fract(rate * (flow.x - now() * (0.07 + 0.09 * chance.y)) + 16.0 * chance.z + chance.x);
    float ahead = ((run - 0.94) / rate - stretch.z * offset) / stretch.x;
    float tail = run * run * run * clamp(-ahead / girth, 0.0, 1.0);

    float pixel = pixelSize();
    float thread = stripe(offset, girth * (0.3 + 0.7 * run), 1.3 * pixel);
    // Where lanes crowd closer than pixels, show their average.
    float crowded = smoothstep(0.4, 1.0, pixel * lanes * max(stretch.y, 0.3 * abs(stretch.z)));
    float strength = 0.15 + chance.w * chance.w;
    float trail = mix(thread * tail * strength, min(0.2 * girth / laneWidth, 0.12), crowded);

    float size = 1.15 * girth + 0.5 * pixel;
    float head = bell(vec2(offset, 0.8 * ahead) / size) * (1.0 - crowded) * min(laneWidth / (5.0 * size), 1.0);
    return vec3(trail * vec2(1.0 - chance.y, chance.y), head * strength * strength);
}

void main() {
    vec2 flow = point;
    for (int i = 0; i < EDDIES; i++) flow = untwist(flow, eddies[i]);
    flow = heading * flow;
    vec2 across = vec2(dFdx(flow.y), dFdy(flow.y)) / pixelSize();
    float crowding = length(across) + 1e-4;
    float shear = dot(vec2(dFdx(flow.x), dFdy(flow.x)), across) / (pixelSize() * crowding);
    vec3 stretch = vec3(1.0 / crowding, crowding, shear);

    // Threads gather into skeins, and shine as silk does where they lie square to the light.
    float skein = noise(vec2(0.35 * flow.x - 0.03 * now(), 3.4 * flow.y + 60.0 * u_seed));
    float facing = dot(across, vec2(0.5, 0.866)) / crowding;
    facing *= facing;
    float sheen = 0.22 + 1.3 * mix(0.3, facing * facing * facing, bell(12.0 * pixelSize() * shear));
    float body = smoothstep(0.2, 0.95, skein + 0.5 * (fullness - 0.4));
    body *= body;

    vec3 threads = sparks(flow, stretch, 100.0, 0.0016 * thickness, 0.55, 0u) * vec3(4.0, 4.0, 3.0) * (0.03 + body);
    threads += sparks(flow, stretch, 37.0, 0.0018 * thickness, 0.8, 0x40000u) * vec3(5.0, 5.0, 24.0) * (0.08 + body);
    float side = abs(2.0 * fract(0.55 * flow.y + 0.004 * now()) - 1.0);
    vec3 dye = mix(hues[0], hues[2], smoothstep(0.2, 0.8, side));
    vec3 light = sheen * (dye * (threads.x + 0.6 * threads.y + 0.05 * body * skein) + 0.5 * hues[1] * threads.y);
    fragColor = finish(light + mix(dye, vec3(1.0), 0.25) * sparkle * threads.z);
}
