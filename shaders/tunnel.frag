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

[constants]
GLINTS = { low = 0, normal = 1 }
FINE = { normal = 0, high = 1 }  # weathering, caustics, clips and small ripples

[finish]
glow = { high = 0.1 }
haze = { high = 0.03 }
samples = { high = 5 }
shutter = { high = 0.012 }
scale = { low = 0.45 }
max_short = { low = 540 }

[variables]
gaze = [0.0, 0.0]  # where the tube's axis is on the screen, from -1 to 1
roll = 0.0         # radians
sight = 12.0       # the depth at which the haze has taken over
home = 0.68        # the tiles' place on the palette

[drift]
sight = { min = 8.0, max = 15.0, minutes = 7 }
home = { min = 0.655, max = 0.705, minutes = 13 }

[[shot]]
name = "down the middle"
set = { gaze = { path = [[-0.15, 0.0], [0.15, -0.1]], spread = [0.1, 0.1] }, zoom = { path = [0.9, 1.1] } }

[[shot]]
name = "along the mosaic"
set.tiles = "mosaic"
set.bends = { min = 0.3, max = 0.6 }
set.gaze = { path = [[0.5, 0.1], [0.38, -0.15]], spread = [0.06, 0.15] }
set.zoom = { path = [1.25, 1.5] }

[[shot]]
name = "at the waterline"
set.water_level = { min = 0.84, max = 0.9 }
set.lamps = { choices = ["close", "medium"] }
set.gaze = { path = [[-0.3, -0.45], [-0.55, -0.3]], spread = 0.08 }
set.zoom = { path = [0.85, 0.7] }
set.roll = { path = [0.06, -0.04] }

[[shot]]
name = "over the reflections"
set.tiles = "square"
set.water_level = { min = 0.68, max = 0.76 }
set.gaze = { path = [[0.1, 0.55], [0.4, 0.45]], spread = [0.15, 0.05] }
set.zoom = { path = [1.2, 1.0] }

[[shot]]
name = "into the bend"
set.lamps = "far"
set.gaze = { path = [[-0.5, 0.3], [-0.35, 0.1]], spread = 0.1 }
set.zoom = { path = [1.5, 1.9] }
set.roll = { path = [-0.12, 0.05] }
*/

// A tube of radius 1, seen from its axis. The wall at depth z is a circle of radius 1/z on the screen, and
// sliding the smaller circles sideways bends the tube. Under the waterline the picture is its own mirror image.

// Tunnel radii a second. Small tiles would be lost in the blur of a faster flight.
float flightSpeed() { return tiles == 2 ? 0.14 : 0.3; }

#stage vertex
// Where the flight is this frame.
#include "roles.glsl"
#include "tints.glsl"

flat out mat3 hues;
flat out float bend, travelled;
out vec2 point;

void main() {
    float time = now() + 500.0 * u_seed;
    // Glaze is deeper in colour than the role that it takes.
    vec3 glaze = accentHue() * accentHue();
    hues = themed(tints(home, 0.22, 0.0), mat3(1.3 * glaze, accentHue(), 0.8 * secondAccentHue()));
    float swing = sin(0.07 * time) + 0.4 * sin(0.043 * time + 2.0);
    bend = 0.97 * bends * swing / sqrt(0.12 + swing * swing);
    // Everything on the walls repeats within this length, which keeps the numbers small.
    travelled = mod(flightSpeed() * time, 512.0);

    float bank = 0.05 * bend + roll;
    point = (quadCorner() - gaze) * extent() / (u_zoom_scale * sqrt(extent().x * extent().y) * 1.15);
    point += bank * vec2(point.y, -point.x) + vec2(0.2 * bend, 0.02 + 0.03 * sin(0.13 * time));
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "band.glsl"
#include "constants.glsl"
#include "falloff.glsl"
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

// What years of damp have done to a tile, as a factor on its colour: a cloudy glaze, crazing, and stains that run down the
// wall. `place` is radians around and units along. Each evens out as it nears the size of the blur.
float weathering(vec2 place, vec2 blur, float aboveWater) {
    float cloud = mix(0.5, noise(place * vec2(90.0, 32.0)), bell(vec2(90.0, 32.0) * blur));
    float ridge = noise(place * vec2(170.0, 24.0) + 1.5 * cloud) - 0.5;
    float crazing = bell(ridge / 0.05) * bell(vec2(400.0, 40.0) * blur);
    float stain = noise(place * vec2(1.2, 5.0)) * noise(place * vec2(2.5, 17.0));
    float tideMark = bell((aboveWater - 0.13 - 0.05 * stain) / 0.012);
    return (0.8 + 0.55 * cloud) * (1.0 - 0.55 * crazing) * (1.12 - 0.8 * stain) + 0.7 * tideMark;
}

// The net of light that the ripples throw on the wall.
float caustics(vec2 place, vec2 blur) {
    vec2 p = place * vec2(7.0, 5.0);
    float first = noise(p + vec2(0.25, 0.1) * now()), second = noise(1.7 * p + 1.5 * first - vec2(0.3, -0.2) * now());
    float width = 0.045 + 6.0 * length(blur);
    return bell((first - second) / width) * 0.045 / width;
}

// `spoke` points from the axis to the wall.
vec3 wall(vec2 spoke, float depth, vec3 lamp) {
    float along = travelled + depth, around = spoke.x * inversesqrt(max(0.5 + 0.5 * spoke.y, 0.1));
    vec2 blur = vec2(length(fwidth(spoke)), fwidth(depth)) * 0.8 + 1e-5;
    vec2 tiling = TILINGS[tiles];
    float detail = 1.0 / (1.0 + 22.0 * blur.y * blur.y * tiling.y * tiling.y);
    // A line that is thinner than its travel in a frame would strobe, so the wall is blurred along the flight by that much.
    float smear = 0.6 * blur.y + 0.85 * flightSpeed() * timeStep();

    vec2 grid = vec2(around, along) * tiling;
    grid.y += 0.5 * floor(grid.x);
    vec2 inTile = fract(grid) - 0.5, fromJoint = 0.5 - abs(inTile);
    vec2 grout = vec2(stripe(fromJoint.x, 0.04, blur.x * tiling.x), band(fromJoint.y, 0.045, 1.3 * smear * tiling.y));
    float glazed = 1.0 - max(grout.x, grout.y) * detail;
    // What is a tile's own fades out towards the next tile, so that no hard edge is left.
    float own = detail * min(fromJoint.y / (smear * tiling.y), 1.0);
    vec4 tile = own * (random4(cellKey(ivec2(floor(grid)) & 4095)) - 0.5);

    float offset = fromLamp(along);
    float lit = 0.05 + 1.3 * bell(offset / 0.24);
    vec3 light = mix(hues[0], hues[1], 0.25 + 0.5 * tile.z) * (0.3 + 0.35 * tile.w) * lit;
#if FINE
    vec2 place = vec2(around, along), soft = vec2(blur.x, smear);
    float aboveWater = spoke.y + 1.0 - water_level;
    light *= weathering(place, soft, aboveWater);
    light += mix(hues[0], lamp, 0.35) * (0.45 + 0.8 * lit) * caustics(place, soft) * bell(aboveWater / 1.1);
#endif
#if GLINTS
    // Each tile is set a little askew, and is rounded at its edges.
    vec2 squared = 4.0 * inTile * inTile;
    vec2 tilt = 0.11 * tile.xy + own * inTile * (0.05 + 0.3 * squared * squared * squared);
    vec3 view = normalize(vec3(0.0, -1.0, depth)), normal = normalize(vec3(tilt.x, 1.0, tilt.y));
    vec3 bounce = reflect(view, normal);
    float across = 2.0 * bounce.y * bounce.z / (dot(bounce.xy, bounce.xy) + 1e-3);
    float roughness = 0.05 + 0.03 * abs(across) + 8.0 * smear;
    float glint = bell(fromLamp(along + across) / roughness) * 0.2 / roughness * (0.35 + 0.65 * detail);
    light += lamp * glint * fresnel(-dot(view, normal), 0.05);
#endif
    float halo = 1.2 * bell(offset / (0.012 + 0.014 * depth));
    float ring = 9.0 * band(offset, 0.005, 1.3 * smear);
#if FINE
    // A ring is a row of tubes, held by dark clips.
    float unclipped = 1.0 - bands(3.0 * around, 0.03, 0.01 + 3.0 * blur.x);
    ring *= 1.2 * unclipped;
    halo *= 0.4 + 0.6 * unclipped;
#endif
    return glazed * light + lamp * (halo + ring);
}

// The slope of the water at a point on it.
vec2 ripples(vec2 at) {
    float time = now();
    float swell = sin(2.0 * TAU * at.y + 2.3 * at.x + 0.9 * time);
    float chop = sin(7.0 * TAU * at.y - 5.0 * at.x + 2.2 * swell - 1.3 * time);
    vec2 slope = vec2(0.5 * chop + 0.35 * swell, 0.6 * swell - 0.4 * chop);
#if FINE
    vec2 fine = at * vec2(22.0, 40.0) + vec2(1.5 * swell, 0.8 * time);
    slope += 0.7 * bell(fwidth(fine)) * (vec2(noise(fine), noise(fine + 31.7)) - 0.5);
#endif
    return slope;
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

    float clarity = bell(depth / sight) * smoothstep(0.02, 0.05, radius);
    vec3 haze = mix(0.1 * hues[0], 3.0 * lamp, bell(max(radius - 0.015, 0.0) / 0.07));
    haze *= isWater ? 1.0 - 0.5 * min(4.0 * nearness * fromShore, 1.0) : 1.0;
    light = mix(haze, light * min(0.12 + 0.2 * depth * depth, 1.0), clarity);
    // The glare at the far end also covers the seam where the tube and its reflection vanish.
    float glare = bell((point - vec2(slide(0.01), 0.0)) / 0.045);
    fragColor = vec4(mix(light, 4.0 * lamp + 0.6, glare), 1.0);
}
