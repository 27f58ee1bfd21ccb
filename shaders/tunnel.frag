/* saver
description = "Flight down a flooded tunnel of glazed tiles"
palette = "electric"
tags = ["calm"]
blend = "replace"

[params]
water_level = { default = 0.64, min = 0.62, max = 0.92, description = "How deeply the tunnel is flooded" }
bends = { default = 1.0, min = 0.25, max = 1.0, description = "How sharply the tunnel turns" }
tiles = { default = "subway", choices = ["subway", "square", "mosaic"], description = "What the wall is tiled with" }
lamps = { default = "medium", choices = ["close", "medium", "far"], description = "How far apart the rings of light are" }
*/

// A tube of radius 1, seen from its axis. The wall at depth z is a circle of radius 1/z on the screen, and
// sliding the smaller circles sideways bends the tube. Under the waterline the picture is its own mirror image.

#stage vertex
// Where the flight is this frame.
#include "tints.glsl"

const float SPEED = 0.4;  // tunnel radii a second

flat out mat3 hues;
flat out float bend, travelled;
out vec2 point;

void main() {
    float time = now() + 500.0 * u_seed;
    hues = tints(0.68, 0.22, 0.03);
    float swing = sin(0.07 * time) + 0.4 * sin(0.043 * time + 2.0);
    bend = 0.97 * bends * swing / sqrt(0.12 + swing * swing);
    // Everything on the walls repeats within this length, which keeps the numbers small.
    travelled = mod(SPEED * time, 512.0);

    float bank = 0.05 * bend;
    point = quadCorner() * extent() / (u_zoom_scale * sqrt(extent().x * extent().y) * 1.15);
    point += bank * vec2(point.y, -point.x) + vec2(0.2 * bend, 0.02 + 0.03 * sin(0.13 * time));
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "constants.glsl"
#include "falloff.glsl"
#include "finish.glsl"
#include "noise.glsl"
#include "view.glsl"

// For each choice of `tiles`: how many to a radian around, and to a unit along.
const vec2 TILINGS[3] = vec2[](vec2(20.0, 8.0), vec2(8.0, 8.0), vec2(28.0, 24.0));
const float BEND_REACH = 0.42;

flat in mat3 hues;
flat in float bend, travelled;
in vec2 point;

float lampSpacing() { return lamps == 0 ? 0.5 : float(lamps); }

// How far the circle of this radius has slid.
float slide(float radius) { return bend * BEND_REACH * BEND_REACH / (radius + BEND_REACH); }

// The radius of the circle that passes through p, by Newton's method. `lift` moves the tube's axis.
float circleThrough(vec2 p, float lift) {
    float radius = length(p - vec2(slide(length(p) + 0.05), 0.0)) + 0.02;
    for (int i = 0; i < 2; i++) {
        float shrink = BEND_REACH / (radius + BEND_REACH);
        vec2 spoke = vec2(p.x - bend * BEND_REACH * shrink, p.y - lift * radius);
        float inverse = inversesqrt(dot(spoke, spoke) + 1e-9);
        float slope = 1.0 - inverse * (spoke.x * bend * shrink * shrink - spoke.y * lift);
        radius = max(radius + (dot(spoke, spoke) * inverse - radius) / max(slope, 0.04), 0.45 * radius);
    }
    // Where the tube vanishes, two steps can land far too wide.
    float fromEnd = length(p - vec2(slide(0.0), 0.0));
    return min(radius, 4.0 * fromEnd + sqrt(BEND_REACH * fromEnd) + 0.001);
}

float fromLamp(float along) { return (fract(along / lampSpacing() + 0.5) - 0.5) * lampSpacing(); }

// `spoke` points from the axis to the wall.
vec3 wall(vec2 spoke, float depth, vec3 lamp) {
    float along = travelled + depth, around = spoke.x * inversesqrt(max(0.5 + 0.5 * spoke.y, 0.1));
    vec2 blur = vec2(length(fwidth(spoke)), fwidth(depth)) * 0.8 + 1e-5;
    vec2 tiling = TILINGS[tiles];
    float detail = 1.0 / (1.0 + 22.0 * blur.y * blur.y * tiling.y * tiling.y);

    vec2 grid = vec2(around, along) * tiling;
    grid.y += 0.5 * floor(grid.x);
    vec2 inTile = fract(grid) - 0.5;
    vec4 tile = random4(cellKey(ivec2(floor(grid)) & 4095)) - 0.5;
    vec2 grout = vec2(stripe(0.5 - abs(inTile.x), 0.04, blur.x * tiling.x),
                      stripe(0.5 - abs(inTile.y), 0.018, blur.y * tiling.y));
    float glazed = 1.0 - max(grout.x, grout.y) * detail;

    // Each tile is set a little askew, and is rounded at its edges.
    vec2 squared = 4.0 * inTile * inTile;
    vec2 tilt = detail * (0.11 * tile.xy + inTile * (0.05 + 0.3 * squared * squared * squared));
    vec3 view = normalize(vec3(0.0, -1.0, depth)), normal = normalize(vec3(tilt.x, 1.0, tilt.y));
    vec3 bounce = reflect(view, normal);
    float across = 2.0 * bounce.y * bounce.z / (dot(bounce.xy, bounce.xy) + 1e-3);
    float roughness = 0.05 + 0.03 * abs(across) + 5.0 * blur.y;
    float glint = bell(fromLamp(along + across) / roughness) * 0.2 / roughness * (0.35 + 0.65 * detail);

    float offset = fromLamp(along);
    float lit = 0.05 + 1.3 * bell(offset / 0.24);
    vec3 glaze = mix(hues[0], hues[1], 0.25 + 0.5 * tile.z * detail) * (0.3 + 0.35 * tile.w * detail);
    vec3 light = glazed * (glaze * lit + lamp * glint * fresnel(-dot(view, normal), 0.05));
    float halo = 1.2 * bell(offset / (0.012 + 0.014 * depth));
    return light + lamp * (halo + 9.0 * stripe(offset, 0.007, blur.y));
}

// The slope of the water at a point on it.
vec2 ripples(vec2 at) {
    float time = now();
    float swell = sin(2.0 * TAU * at.y + 2.3 * at.x + 0.9 * time);
    float chop = sin(7.0 * TAU * at.y - 5.0 * at.x + 2.2 * swell - 1.3 * time);
    return vec2(0.5 * chop + 0.35 * swell, 0.6 * swell - 0.4 * chop);
}

void main() {
    // How far the water is below the axis. From 0.5 on, the eye would be outside the mirrored tube.
    float water = 1.0 - water_level;

    // The water's own distance follows from the height on the screen alone.
    float nearness = max(-point.y / water, 1e-3);
    float overWater = (point.x - slide(nearness)) / nearness;
    float fromShore = (sqrt(1.0 - water * water) - abs(overWater)) * step(point.y, 0.0);
    bool isWater = fromShore > 0.0;

    vec2 p = point;
    float calm = clamp(3.0 * fromShore, 0.0, 1.0) * min(nearness * nearness * 2.0, 1.0);
    p += 0.011 * calm * ripples(vec2(overWater, travelled + 1.0 / nearness));
    p.y = isWater ? -p.y : p.y;
    float lift = isWater ? 2.0 * water : 0.0;
    float radius = circleThrough(p, lift), depth = 1.0 / radius;
    vec2 spoke = vec2(p.x - slide(radius), p.y - lift * radius) * depth;

    vec3 lamp = mix(hues[2], vec3(1.0), 0.15);
    vec3 light = wall(spoke, depth, lamp);
    light *= 0.25 + 0.75 * smoothstep(0.0, 0.12, spoke.y + water);
    light *= isWater ? 0.62 / (1.0 + 0.5 * nearness * nearness) : 1.0;

    float clarity = bell(depth / 12.0) * smoothstep(0.02, 0.05, radius);
    vec3 haze = mix(0.1 * hues[0], 3.0 * lamp, bell(max(radius - 0.015, 0.0) / 0.07));
    haze *= isWater ? 1.0 - 0.5 * min(4.0 * nearness * fromShore, 1.0) : 1.0;
    fragColor = finish(mix(haze, light * min(0.04 + 0.2 * depth * depth, 1.0), clarity));
}
