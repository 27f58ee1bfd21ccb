/* saver
description = "A walk between carved pillars, under shafts of sunlight"
palette = "sunset"
tags = ["calm"]
blend = "replace"

[params]
dust = { default = 1.0, min = 0.0, max = 2.5, description = "How much dust hangs in the sunbeams" }
sun_slant = { default = 0.62, min = -1.2, max = 1.2, description = "How far the sunbeams lean, and which way" }
carving = { default = "mixed", choices = ["mixed", "lozenges", "spirals", "chevrons"], description = "The pattern cut into the pillars" }
girth = { default = 1.0, min = 0.6, max = 1.15, description = "How stout the pillars are" }
*/

// Row after row of arcades. A ray visits each row in turn and gathers lit dust on the way. Heights are taken
// without their sign, which mirrors the hall in its polished floor for nothing.

#stage vertex
// The walker's eye. It looks level, with the horizon set low, so that the pillars stay upright.
#include "roles.glsl"
#include "rotate.glsl"
#include "tints.glsl"

const float PACE = 0.33;
const float LAP = 768.0;  // the hall repeats after 256 rows

flat out mat3 hues;
flat out vec3 sunlitHue;  // of stone that the sun falls on
flat out vec3 eye;
flat out float pixel;  // a pixel's width at a distance of 1
out vec3 heading;

void main() {
    float time = now() + 2000.0 * u_seed;
    hues = tints(0.27, 0.27, 0.006);
    hues[2] = mix(hues[2], vec3(dot(hues[2], vec3(0.2)) + 0.4), 0.1);  // sunlight is never a pure colour
    hues = themed(hues, mat3(1.3 * backgroundHue(), secondAccentHue(), accentHue()));
    sunlitHue = themed(hues[2], 1.5 * secondAccentHue());
    eye = vec3(0.4 * sin(0.06 * time), 1.15 + 0.1 * sin(0.083 * time), mod(PACE * time, LAP));

    float power = 0.95 * sqrt(extent().x * extent().y) * max(u_zoom_scale, 0.7);
    heading = vec3(quadCorner() * extent() / power, 1.0);
    heading.y += 0.45 * extent().y / power;
    heading.xz = rotate(0.3 * sin(0.035 * time) / max(extent().x - 0.8, 1.0)) * heading.xz;
    pixel = 2.0 / (min(u_resolution.x, u_resolution.y) * power);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"
#include "finish.glsl"
#include "hash.glsl"

// The hall's shape: rows of round pillars that carry pointed arches, under a slotted roof.
const float BAY = 3.0;     // between pillars, both ways
const float GIRTH = 0.36;  // a shaft's radius
const float SPRING = 3.7;  // the height where arches begin
const float ARCH = 1.62, ARCH_SHIFT = 0.6;  // a pointed arch is two arcs of this radius, set this far past its middle
const float WALL = 0.46;   // half an arcade's thickness

flat in vec3 eye;
flat in float pixel;

float zigzag(float x) { return abs(2.0 * fract(x) - 1.0); }
float fromMiddle(float x) { return (fract(x / BAY + 0.5) - 0.5) * BAY; }
float fromPillar(float x) { return (fract(x / BAY) - 0.5) * BAY; }

// Sunlight through the slots in the roof of one bay. It spreads `blur` past their edges.
float sunlight(vec2 at, float row, float blur) {
    float slant = (at.x + at.y * sun_slant) / 7.0 + row * (99.0 / 256.0);
    float fromSlot = 7.0 * abs(fract(slant) - 0.5);
    return clamp((0.75 - fromSlot) / blur + 0.5, 0.0, 1.0) * (0.35 + 0.4 * zigzag(slant * 13.0) * zigzag(slant * 31.0) + 0.25 * zigzag(slant * 7.0));
}

// A pillar's radius, with its moulded base and flaring capital.
float profile(float y) {
    float foot = max(1.0 - y / 0.5, 0.0), flare = max(1.0 + (y - SPRING) / 0.55, 0.0);
    float roll = 2.0 * fract(y * 6.0) - 1.0;
    // The capital meets the arch at the same width, whatever the shaft's.
    float shaft = girth * GIRTH;
    return shaft + 0.1 * foot + (GIRTH + 0.07 - shaft) * flare * flare + 0.035 * (1.0 - roll * roll) * step(y, 0.5);
}

// Positive in the masonry of an arch, and negative in its opening. x is from the middle of the opening.
float pastArch(vec2 at) { return length(vec2(abs(at.x) + ARCH_SHIFT, max(at.y - SPRING, 0.0))) - ARCH; }

// Where a ray enters and leaves an arcade's thickness, counting only the part above the pillars.
vec4 throughArcade(vec3 ray, float depth) {
    vec2 front = eye.xy + ray.xy * (depth - WALL), stride = 2.0 * WALL * vec2(ray.x, abs(ray.y));
    front.y *= sign(ray.y);
    vec2 entry = front + stride * clamp((SPRING - front.y) / (stride.y + 1e-4), 0.0, 1.0);
    return vec4(entry, front + stride) - vec2(entry.x - fromMiddle(entry.x), 0.0).xyxy;
}

// What a ray meets at one row.
struct Meeting {
    float coverage;
    float depth;
    float aside;  // from the pillar's axis, in radii
    bool isArch;
};

// `ray` advances 1 along the hall, and `squeeze` is the cosine of its angle to the hall in plan.
Meeting meet(vec3 ray, float squeeze, float depth) {
    float offset = fromPillar(eye.x + ray.x * depth), aside = offset * squeeze;
    float toSkin = depth - squeeze * (aside * ray.x + sqrt(max(girth * girth * GIRTH * GIRTH - aside * aside, 0.0)));
    float height = abs(eye.y + ray.y * toSkin), radius = profile(min(height, SPRING));
    float blur = 1.2 * pixel * max(depth, 0.1);
    float pillar = clamp((radius - abs(aside)) / blur + 0.5, 0.0, 1.0);

    vec4 way = throughArcade(ray, depth);
    float arch = clamp(min(max(pastArch(way.xy), pastArch(way.zw)), way.w - SPRING) / blur + 0.5, 0.0, 1.0);
    bool isArch = height > SPRING || arch > 2.0 * pillar;
    return Meeting(isArch ? arch : max(pillar, arch), max(isArch ? depth : toSkin, 0.01), clamp(aside / radius, -1.0, 1.0), isArch);
}

// The carving on the stone, and the light that falls on it.
flat in mat3 hues;
flat in vec3 sunlitHue;

// A place on the stone. `gilt` is how much of it is gold leaf, and `tone` darkens it.
struct Stone {
    vec3 at, normal;
    float gilt, tone;
};

// The slope across one family of grooves, and the gold that lies in them.
vec2 groove(float phase, float blur) {
    float offset = fract(phase) - 0.5;
    return vec2(-5.0 * offset * (1.0 - 2.0 * abs(offset)) * bell(2.5 * blur), stripe(offset, 0.06, blur));
}

// Each pillar is cut with spirals, chevrons or lozenges, under a fluted capital.
Stone pillarStone(Meeting met, vec3 ray, float squeeze, float row) {
    vec3 at = eye + ray * met.depth;
    at.y = abs(at.y);
    float front = sqrt(1.0 - met.aside * met.aside), blur = 1.3 * pixel * met.depth;
    vec2 plan = squeeze * (met.aside * vec2(1.0, -ray.x) - front * vec2(ray.x, 1.0));
    float around = 6.4 * plan.x * inversesqrt(max(2.0 - 2.0 * plan.y, 0.1));
    float chance = random(cellKey(ivec2(floor(at.x / BAY), mod(row, 256.0))));
    // Lozenges up to 0.4, spirals up to 0.7, and then chevrons.
    float style = carving == 0 ? chance : 0.3 * float(carving);

    float cutBlur = blur * (3.0 + 7.0 / (front + 0.1));
    float sway = style > 0.7 ? 0.7 * zigzag(around * 0.75) : around;
    vec2 rising = groove(4.5 * at.y + sway, cutBlur), falling = groove(4.5 * at.y - around, cutBlur) * step(style, 0.4);
    float fromEnds = 1.27 - abs(at.y - 1.85), carved = clamp(fromEnds / blur, 0.0, 1.0);
    float flutes = groove(2.0 * around, 2.0 * cutBlur).x * step(SPRING - 0.55, at.y);
    float twist = carved * 0.7 * (rising.x * step(style, 0.7) - falling.x) + flutes;
    float slope = (profile(at.y - 0.01 - blur) - profile(at.y + 0.01 + blur)) / (0.02 + 2.0 * blur);

    vec3 normal = vec3(plan.x - twist * plan.y, slope + 0.7 * carved * (rising.x + falling.x), plan.y + twist * plan.x);
    float gilt = carved * max(rising.y, falling.y) + stripe(fromEnds + 0.03, 0.035, blur);
    return Stone(at, normal, gilt, min(0.1 + 4.0 * min(at.y, 0.4 * max(SPRING - at.y, 0.0)), 1.0) * (0.8 + 0.4 * chance));
}

// An arcade's face with its banded mouldings, the vault of an arch, or the underside of the block it springs from.
Stone archStone(Meeting met, vec3 ray) {
    vec4 way = throughArcade(ray, met.depth);
    float blur = 1.3 * pixel * met.depth, past = pastArch(way.xy), face = clamp(past / blur + 0.5, 0.0, 1.0);
    float inward = clamp(-past / max(pastArch(way.zw) - past, 1e-4), 0.0, 1.0);
    vec2 spot = mix(way.xy, way.zw, inward);
    vec2 spoke = normalize(vec2(spot.x + (spot.x < 0.0 ? -ARCH_SHIFT : ARCH_SHIFT), spot.y - SPRING));
    vec3 at = eye + ray * (met.depth + WALL * (2.0 * inward - 1.0));
    float upright = clamp((abs(eye.y + ray.y * (met.depth - WALL)) - SPRING) / blur + 0.5, 0.0, 1.0);

    float ring = clamp((0.42 - past) / blur + 0.5, 0.0, 1.0);
    float moulding = groove(past / 0.14, 7.0 * blur).x * ring;
    vec3 normal = mix(vec3(-spoke, -0.1), mix(vec3(0.0, -1.0, -0.3), vec3(spoke * moulding, -1.0), upright), face);
    float bands = mix(0.5, 0.45 + 0.7 * stripe(zigzag(spoke.y * 6.0), 0.5, 9.0 * blur), ring);
    float gilt = upright * (stripe(past - 0.45, 0.014, blur) + stripe(past - 0.014, 0.014, blur));
    return Stone(vec3(at.x, abs(at.y), at.z), normal, gilt, bands * bell(0.3 * (spot.y - SPRING)) * mix(1.0, 0.4 + 0.6 * upright, face));
}

// The sun, the glow from the far end, warm light off the floor, and cool light from the other side.
vec3 lightStone(Stone stone, vec3 ray, float row) {
    vec3 normal = normalize(stone.normal), view = normalize(vec3(ray.x, abs(ray.y), 1.0));
    float sun = sunlight(stone.at.xy, row, 0.2) * max(dot(normal, normalize(vec3(-sun_slant, 1.0, 0.0))) + 0.15, 0.0);
    float far = 0.5 + 0.5 * normal.z, warm = max(0.3 - 0.6 * normal.x - 0.4 * normal.y, 0.0);
    float cool = max(0.4 + 0.55 * normal.x + 0.3 * normal.y, 0.0);
    vec3 light = (2.4 * sun + 0.075 * warm * warm) * sunlitHue + 0.4 * far * far * far * hues[2];
    light += 0.055 * cool * cool * (hues[0] + 0.25);
    float glint = bell(3.0 * (1.0 - dot(reflect(view, normal), vec3(-0.9, 0.3, 0.3))));
    return stone.tone * (light + (0.04 + glint) * mix(0.05, 1.1, stone.gilt) * mix(hues[1], hues[2], 0.6));
}

// The floor's own light: patches of sun on slabs laid cornerwise.
vec3 paving(vec3 at, float depth) {
    vec2 slab = vec2(at.x + at.z, at.x - at.z) / 1.5;
    float blur = pixel * depth * (1.0 + depth / eye.y) / 1.5;
    float joint = stripe(0.5 * min(zigzag(slab.x + 0.5), zigzag(slab.y + 0.5)), 0.006, blur);
    float tone = 0.6 + 0.6 * random(cellKey(ivec2(floor(slab)) & 511));
    float open = smoothstep(WALL, WALL + 0.25, abs(fromMiddle(at.z)));
    float clear = smoothstep(0.35, 1.2, length(vec2(fromPillar(at.x), fromMiddle(at.z))));
    float sun = open * sunlight(vec2(at.x, 0.0), ceil(at.z / BAY), 0.14 + blur);
    return (0.9 * sun * sunlitHue + 0.008 * (hues[0] + 0.5)) * clear * tone * (1.0 - 0.8 * joint);
}

const int ROWS = 11;

in vec3 heading;

// A pillar falls into shade as it comes close, so that it frames the hall and does not glare.
float passing(float depth) { return mix(0.06, 1.0, smoothstep(0.8, 4.2, depth)); }

void main() {
    vec3 ray = heading / max(heading.z, 0.05);
    float squeeze = inversesqrt(1.0 + ray.x * ray.x);
    float toFloor = eye.y / max(-ray.y, 1e-3), polish = mix(0.3, 1.0, bell(5.0 * ray.y));
    vec3 mist = mix(0.03 * (hues[0] + 0.25), 2.4 * hues[2], bell(vec2(ray.x, 0.6 * ray.y - 0.04) / 0.14));

    // Shading is dear, so the inner loop runs on to the next stone, and the outer one repeats only at an outline.
    vec3 light = vec3(0.0);
    float open = 1.0, row = ceil(eye.z / BAY), lastRow = row + float(ROWS), floorShows = 0.0;
    for (int layer = 0; layer < 3 && open > 0.02; layer++) {
        Meeting met = Meeting(0.0, 1.0, 0.0, false);
        float beams = 0.0;
        for (; row < lastRow && met.coverage == 0.0; row++) {
            float depth = row * BAY - eye.z, middle = depth - 0.3 * BAY;
            vec2 at = eye.xy + ray.xy * middle;
            float seen = smoothstep(0.0, 3.0, middle) * max(1.0 - depth / 30.0, 0.0) * mix(polish, 1.0, clamp(at.y * 2.0, 0.0, 1.0));
            beams += seen * sunlight(vec2(at.x, abs(at.y)), row, 0.7) * min(0.2 + 0.25 * abs(at.y), 1.5);
            met = meet(ray, squeeze, depth);
        }
        bool isStone = met.coverage > 0.0;
        float share = open * (isStone ? met.coverage : 1.0);
        float clarity = isStone ? bell(met.depth / 28.0) * (1.0 - smoothstep(19.0, 29.0, met.depth)) : 0.0;
        float below = ray.y < 0.0 ? 1.0 : 0.0;
        if (isStone) below *= clamp(0.5 - (eye.y + ray.y * met.depth) / (pixel * met.depth), 0.0, 1.0);
        Stone found = pillarStone(met, ray, squeeze, row - 1.0);
        if (met.isArch) found = archStone(met, ray);
        vec3 stone = mix(mist, lightStone(found, ray, row - 1.0) * passing(met.depth), clarity);
        light += share * stone * mix(1.0, polish, below) + open * beams * dust * 0.3 * hues[2];
        floorShows += share * below;
        open -= share;
    }
    light += floorShows * bell(toFloor / 22.0) * paving(eye + ray * toFloor, toFloor);
    fragColor = finish(light);
}
