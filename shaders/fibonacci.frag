/* saver
description = "A sunflower in low sun, whose seeds stream out along golden spirals"
palette = "autumn"
tags = ["calm", "nature"]
instances = 1212  # FIRST_MOTE + MOTES
blend = "over"

[params]
ripeness = { default = 0.4, min = 0.0, max = 1.0, description = "How far in the ring of florets has come" }
swirl = { default = 0.0, min = -1.0, max = 1.0, description = "How far the spirals stray from golden" }
breeze = { default = 0.5, min = 0.0, max = 1.0, description = "How much the petals stir" }
defocus = { default = 0.5, min = 0.0, max = 1.0, description = "How soft the near and far parts are" }
*/

// Each bud is born in the middle, a golden angle round from the one before, and is pushed outwards by those that
// follow. That one rule makes all the spirals. On its way it opens as a floret, sheds its pollen and ripens to a seed.
//
// The head has a radius of 1 and faces along z. Everything is a quad, and they are drawn from back to front.

#stage vertex
#include "constants.glsl"
#include "hash.glsl"
#include "hue.glsl"
#include "project.glsl"
#include "roles.glsl"
#include "rotate.glsl"
#include "wander.glsl"

const float GOLDEN_TURN = 0.381966;
const float BIRTH_RATE = 6.0;  // seeds a second
const float SPIN = 0.008;      // radians a second
const int SEEDS = 610, FLORETS = 130, GLIMMERS = 10, MOTES = 20;
const int RING_PETALS = 26, PIECES = 6;

// Where each kind begins among the instances, after the glimmers. There are two rings of petals.
const int FIRST_PETAL = GLIMMERS, FIRST_SEED = FIRST_PETAL + 2 * RING_PETALS * PIECES;
const int FIRST_STAR = FIRST_SEED + SEEDS, FIRST_STALK = FIRST_STAR + FLORETS, FIRST_MOTE = FIRST_STALK + FLORETS;

out vec2 local;  // across and along: a bead is 1 in radius, and a petal is 1 long
out float blur;
out vec3 toSun, halfway;  // in the shape's own axes; halfway lies between the sun and the eye
out vec3 rootColour, tipColour;  // in full sun
flat out vec3 shadeColour;
flat out float isPetal, opacity, gloss;
flat out float taper, lobes;  // how far a bead is an egg, and how far a star
flat out float ribs, grain;   // the strength of the stripes, and where they start

vec3 sun, gold, rust, green;
float glow;  // how bright the side away from the sun is

// One vertex, before it is lit.
struct Corner {
    vec3 point;
    mat3 axes;
    vec3 root, tip;
};

// An egg that points along its axis. All but the petals are beads.
struct Bead {
    vec3 centre, axis;
    float radius, halfLength;
    vec3 root, tip;
};

void setScene() {
    vec2 screen = extent(), sway = vec2(wander(0.023), wander(0.031));
    vec3 target = vec3((0.1 + 0.25 * wander(0.017)) * (screen - 0.8) + 0.1 * sway.yx, 0.1);
    vec3 eye = target + vec3(1.7 * sway.x, 0.6 * sway.y - 1.5, 3.4);
    lens = lensAt(eye, target, 0.3 * sway.y, 2.8 * sqrt(sqrt(screen.x * screen.y)), 0.12 * defocus);
    lens.focus = depthOf(vec3(0.0, -0.15, 0.2));
    sun = normalize(vec3(0.7 * wander(0.019), 0.7, 0.62));

    // Swapping channels turns amber towards yellow, and olive towards green. It leaves grey as it is.
    vec3 amber = hue(0.88), heart = hue(0.72);
    gold = amber * mix(amber, amber.rrb, 0.95);
    gold = mix(gold, gold.rrb, 0.08);
    gold /= 1.0 + 1.2 * min(gold.r, min(gold.g, gold.b));  // a pale flower would glare
    rust = amber * amber * amber / (1.0 + 2.0 * amber.r * amber.g * amber.b);
    green = heart * mix(heart, heart.grb, 0.85);

    // Under a theme the petals are the accent, and the head is the second accent.
    vec3 role = gl_InstanceID < FIRST_SEED ? accentHue() : secondAccentHue();
    gold = themed(gold, role / (1.0 + 0.6 * min(role.r, min(role.g, role.b))));
    rust = themed(rust, 0.7 * role);
    green = themed(green, sqrt(gl_InstanceID < FIRST_PETAL ? backgroundHue() : accentHue()));
}

// The sun comes through leaves, in a pool that drifts about.
float sunshine(vec3 point) {
    float dapple = sin(1.9 * point.x - 1.1 * point.y + 0.11 * now());
    return 0.16 + 1.3 * smoothstep(-1.9, 1.5, dot(point.xy, sun.xy) + 0.4 * dapple);
}

// From linear light to the screen. Doing this at the corners spares every pixel a tone map.
vec3 exposed(vec3 light) { return sqrt(1.0 - exp(-2.2 * light)); }

// ---- The head

struct Seed {
    vec3 place, up, outward;
    float age;  // from 0 in the middle to 1 at the rim
    float size, exposure;
    float flowering;  // from 0 as it opens to 1 as it withers
    vec4 chance;
};

// How many seeds lie inside the ring of florets.
float buds() { return mix(0.55, 0.15, ripeness) * float(SEEDS); }

// The seed that has this many younger than itself.
Seed seedAt(int rank) {
    float born = BIRTH_RATE * now(), place = float(rank) + fract(born) + 0.01;
    uint number = uint(int(born) - rank + SEEDS);
    Seed seed;
    seed.age = place / float(SEEDS);
    seed.flowering = (place - buds()) / float(FLORETS);
    seed.chance = random4(number + seedKey());

    // Whole numbers wrap round exactly, so the angle is as precise after an hour as at the start.
    float turn = float(number * uint(GOLDEN_TURN * 4294967296.0) >> 8) / 16777216.0;
    vec2 heading = rotate(TAU * turn + SPIN * now() + 2.5 * swirl * seed.age)[0];
    // The square root alone would give every seed the same room. A little more lets them grow.
    float growth = pow(seed.age, 0.125), radius = growth * sqrt(seed.age), squared = radius * radius;
    seed.size = 1.25 * growth / sqrt(float(SEEDS));

    // The head is a cushion with a dimple in the middle.
    float height = 0.07 + squared * (0.45 - 0.47 * squared), slope = radius * (0.9 - 1.88 * squared);
    seed.place = vec3(radius * heading, height);
    seed.up = normalize(vec3(-slope * heading, 1.0));
    seed.outward = vec3(heading * seed.up.z, slope * seed.up.z);
    seed.exposure = 0.8 + 0.55 * smoothstep(0.0, 0.95, dot(seed.up, sun));
    return seed;
}

// It starts as a green bud, swells to amber, and ends as a dark, striped husk.
Bead kernel(Seed seed) {
    float swell = smoothstep(0.0, 0.9 * buds(), seed.age * float(SEEDS));
    float ripe = smoothstep(0.5, 1.0, seed.flowering + 0.2 * seed.chance.x);
    vec3 root = mix(0.002 * green, 0.006 * rust, swell) * (1.0 - 0.7 * ripe);
    vec3 tip = mix(0.4 * green * green, (0.4 + 0.3 * seed.chance.y) * mix(rust, gold, 0.55), swell * swell);
    tip = mix(tip, (0.04 + 0.09 * seed.chance.y) * mix(rust, sqrt(gold), 0.45), ripe);
    // At the rim it shrinks and tucks in under its neighbours.
    float left = 1.0 - smoothstep(0.92, 1.0, seed.age), size = seed.size * left;
    vec3 centre = seed.place - seed.size * (1.0 - left) * seed.outward;
    vec3 axis = seed.outward + 0.45 * seed.up + (0.08 + 0.2 * ripe) * (seed.chance.xzw - 0.5);
    taper = 0.25, ribs = 0.08 + 0.8 * ripe, gloss = (0.2 + 0.3 * ripe) * seed.exposure, glow = 0.3;
    opacity = smoothstep(0.0, 0.008, seed.age);
    return Bead(centre, axis, 0.96 * size, 1.36 * size, root * seed.exposure, tip * seed.exposure);
}

// A floret is a star of five lobes, and a dark stalk that rises out of it with pollen on its end.
Bead floret(Seed seed, bool isStar) {
    float opens = 0.15 * seed.chance.x, closes = 1.0 - 0.2 * seed.chance.z;
    float open = smoothstep(opens, opens + 0.17, seed.flowering) - smoothstep(closes - 0.2, closes, seed.flowering);
    float size = seed.size * open;
    vec3 axis = seed.up + 0.35 * seed.outward + 0.5 * (seed.chance.yzw - 0.5);
    vec3 mouth = seed.place + seed.size * (0.7 * axis + 0.5 * seed.outward), light = gold * seed.exposure;
    opacity = smoothstep(0.0, 0.3, open), glow = 0.75;
    if (isStar) {
        lobes = 0.48;
        light *= mix(vec3(1.2), 0.35 * sqrt(rust), seed.flowering);
        vec3 pointing = vec3(seed.chance.yw - 0.501, 0.0);
        return Bead(mouth, pointing, (0.8 + 0.25 * seed.chance.x) * size, 1.1 * size, 0.1 * light * rust, light);
    }
    taper = -0.3, glow = 0.85;
    vec3 pollen = 2.4 * light * sqrt(gold);
    return Bead(mouth + 1.2 * size * axis, axis, 0.34 * size, 1.3 * size, 0.015 * rust * rust, pollen);
}

// ---- The air

// Pollen that lifts off the florets and drifts away.
Bead mote(int number) {
    float clock = now() / 24.0 + float(number) / float(MOTES), life = fract(clock);
    vec4 chance = random4(cellKey(ivec2(number, clock)) + seedKey());
    vec2 across = rotate(TAU * chance.x + life * (chance.z - 0.3))[0] * (0.65 + 2.2 * life * life);
    opacity = 3.6 * life * (1.0 - life);
    return Bead(vec3(across, 0.3 + 1.3 * life * chance.y), sun, 0.006, 0.006, 4.0 * gold, 4.0 * gold);
}

// Sunlight on the field behind, far out of focus.
Bead glimmer(int number) {
    vec4 chance = random4(uint(number) + 500u + seedKey());
    vec2 drift = sin(vec2(0.04, 0.13) * now() + TAU * chance.zw);
    vec2 place = (0.7 + 0.3 * chance.x) * rotate(TAU * GOLDEN_TURN * float(number) + 0.1 * drift.x)[0] * extent();
    float radius = 0.2 + 0.3 * chance.y * chance.y;
    vec3 light = 0.5 * mix(green * green, gold, chance.w * chance.w);
    opacity = (0.1 + 0.04 * drift.y) / radius * smoothstep(1.1, 1.7, length(place));
    return Bead(lens.eye + 9.0 * lensRay(1.1 * place), sun, radius, radius, light, light);
}

// A bead's quad faces the eye. It is foreshortened here, and the fragment stage makes it look round.
Corner beadCorner(Bead bead) {
    vec3 back = -lens.axes[2], axis = normalize(bead.axis);
    vec3 flattened = axis - back * dot(axis, back) + 1e-5 * lens.axes[1];
    vec3 along = normalize(flattened), across = cross(along, back);
    vec2 size = vec2(bead.radius, mix(bead.radius, bead.halfLength, length(flattened))) + 1e-4;
    // What is smaller than its blur spreads out and grows fainter.
    float spread = length(blurAt(depthOf(bead.centre)));
    opacity *= min(size.x / spread, 1.0);
    size = max(size, spread);
    blur = spread / size.x;
    local = quadCorner() * (1.0 + blur);
    if (taper > 0.0) local.y = max(local.y, -0.8);  // a seed's dark root is buried, so it is left out
    vec3 point = bead.centre + across * size.x * local.x + along * size.y * local.y;
    return Corner(point, mat3(across, along, back), bead.root, bead.tip);
}

// ---- The petals

// A petal is a ribbon that arches away from the rim and twists as it goes.
Corner petalCorner(int number, int piece) {
    vec4 chance = random4(uint(number) + seedKey()) - 0.5;
    float front = float(number >= RING_PETALS);
    // Stepping round by seven places shuffles which petal lies on which.
    float angle = TAU * (7.0 * float(number) + 0.5 * front + 0.3 * chance.x) / float(RING_PETALS) + SPIN * now();
    vec3 outward = vec3(rotate(angle)[0], 0.0), sideways = vec3(outward.y, -outward.x, 0.0);
    float flutter = sin((0.9 + 0.5 * chance.y) * now() + 40.0 * chance.z);
    float gust = breeze * (sin(0.6 * now() + 2.0 * outward.x) + 0.6 * flutter);

    float t = 1.03 * (float(piece) + 0.5 + 0.5 * quadCorner().y) / float(PIECES);
    float reach = 1.3 - 0.15 * front + 0.25 * chance.y;
    vec3 heading = outward + vec3(0.0, 0.0, 0.22 + 0.3 * front);
    vec3 bend = (0.35 * chance.z + 0.02 * gust) * sideways + vec3(0.0, 0.0, 0.45 * chance.w - 0.4 + 0.07 * gust);
    vec3 spine = 0.9 * outward + reach * t * (heading + t * bend) - vec3(0.0, 0.0, 0.06);
    vec3 along = normalize(heading + 2.0 * t * bend), level = vec3(along.y, -along.x, 0.0);
    vec3 across = normalize(level + ((0.9 * chance.x + 0.1 * gust) * t + 0.4 * chance.w) * cross(level, along));

    isPetal = 1.0, ribs = 1.0, grain = 50.0 * chance.z, glow = 0.62;
    blur = length(blurAt(depthOf(spine)));
    local = vec2(quadCorner().x * min(0.1 + 0.24 * t, min(0.185, 0.43 - 0.37 * t)), t);
    float bare = smoothstep(-0.06, 1.1 - 0.6 * front, t);
    vec3 colour = mix(rust, gold, bare) * (0.03 + 1.3 * bare) * (0.2 + 0.8 * bare);
    vec3 point = spine + (0.75 + 0.33 * front + 0.3 * chance.w) * local.x * across;
    return Corner(point, mat3(across, along, cross(across, along)), colour * mix(rust, gold, 0.6) * 0.4, colour);
}

void main() {
    setScene();
    isPetal = taper = lobes = ribs = grain = gloss = 0.0;
    opacity = glow = 1.0;

    int n = gl_InstanceID;
    Seed seed = seedAt(n < FIRST_STAR ? FIRST_STAR - 1 - n : int(buds()) + FLORETS - 1 - (n - FIRST_STAR) % FLORETS);
    Corner corner;
    if (n >= FIRST_PETAL && n < FIRST_SEED) {
        corner = petalCorner((n - FIRST_PETAL) / PIECES, (n - FIRST_PETAL) % PIECES);
    } else {
        Bead bead;
        if (n < FIRST_PETAL) bead = glimmer(n);
        else if (n < FIRST_STAR) bead = kernel(seed);
        else if (n < FIRST_MOTE) bead = floret(seed, n < FIRST_STALK);
        else bead = mote(n - FIRST_MOTE);
        corner = beadCorner(bead);
    }

    // Beads get some light from the front too. What only glows takes no shading.
    toSun = glow < 1.0 ? normalize(sun - 0.3 * (1.0 - isPetal) * lens.axes[2]) * corner.axes : vec3(0.0);
    halfway = normalize(sun - lens.axes[2]) * corner.axes;
    float strength = sunshine(corner.point);
    rootColour = exposed(corner.root * strength);
    tipColour = exposed(corner.tip * strength);
    // Light that has come through the flesh is deeper in colour.
    shadeColour = glow * mix(sqrt(rust), vec3(1.0), 0.1 + glow * glow * 0.8);
    gl_Position = opacity > 0.0 ? throughLens(corner.point) : NOWHERE;
}

#stage fragment
const float SHADOW_WIDTH = 0.03;
const vec3 SUNLIT = vec3(1.4);

in vec2 local;
in float blur;
in vec3 toSun, halfway;
in vec3 rootColour, tipColour;
flat in vec3 shadeColour;
flat in float isPetal, taper, lobes, ribs, grain, opacity, gloss;

// Half a step of 8-bit colour either way, which hides banding. Pixels are drawn many times here, so it is a cheap one.
float dither() { return (fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698))) - 0.5) / 255.0; }

// A smooth wave from -1 to 1 with a period of 1, which is cheaper than a sine.
float wave(float x) {
    float saw = 2.0 * fract(x) - 1.0;
    return 4.0 * saw * (1.0 - abs(saw));
}

float petalWidth(float t) { return (0.075 + t * (0.27 - 0.16 * t)) * (1.0 - t * t * t); }

// 1 on a bead's outline.
float beadRadius(vec2 p) {
    float radius = length(p) + 1e-4, c = p.y / radius;
    float cosineOfFive = c * (5.0 + c * c * (16.0 * c * c - 20.0));
    return radius * (1.0 + lobes * sqrt(max(1.02 - cosineOfFive, 0.0)));
}

void main() {
    bool petal = isPetal > 0.5;
    vec2 p = vec2(local.x * (1.0 + taper * local.y + 0.3 * abs(taper)), local.y);
    float width = petalWidth(p.y), radius = beadRadius(p);
    float outside = petal ? abs(p.x) - width : radius - 1.0;
    if (outside > (petal ? SHADOW_WIDTH : blur)) discard;
    float cover = clamp(0.5 - 0.5 * outside / blur, 0.0, 1.0);
    float shadow = isPetal * min(1.0 - outside / SHADOW_WIDTH, 1.0);

    // Ribs run from root to tip: pleats and veins on a petal, stripes on a husk.
    float across = p.x / (petal ? max(width, 0.0) + 0.02 : 1.0 - 0.3 * p.y * p.y + blur);
    float pleats = ribs * wave(across * (1.2 + 0.3 * across) + grain + 0.3 * isPetal * p.y);
    float veins = wave(6.5 * across + 0.6 * pleats + p.y) * max(1.0 - 75.0 * blur, 0.0);
    vec3 petalNormal = vec3(0.26 * pleats * (1.25 - p.y) + 0.07 * veins - 0.55 * across, 0.0, 1.0);
    vec3 normal = normalize(petal ? petalNormal : vec3(p, max(1.1 - 0.8 * radius * radius, 0.1)));

    // How far the colour has gone from the root's to the tip's. A dark root stands for the shade between beads.
    float rise = clamp(0.45 + 0.7 * p.y - 0.25 * p.x * p.x, 0.0, 1.0);
    float tipward = lobes > 0.0 ? radius : rise * (1.0 + pleats * rise);
    if (petal) tipward = 0.52 + 0.08 * veins + 0.34 * abs(pleats) + 0.45 * across * across;

    float lit = max(dot(normal, toSun), 0.0), glint = max(24.0 * dot(normal, halfway) - 23.0, 0.0);
    vec3 colour = mix(rootColour, tipColour, tipward) * mix(shadeColour, SUNLIT, lit * lit);
    colour += gloss * glint * glint * rise;
    colour -= 0.14 * colour * colour * colour;  // rolls the brightest parts off below 1
    fragColor = opacity * vec4((colour + dither()) * cover, mix(0.55 * shadow * shadow, 1.0, cover));
}
