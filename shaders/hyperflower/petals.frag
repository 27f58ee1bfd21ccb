// A petal is a ribbon of quads. The oldest are drawn first, because they lie underneath.

// Half the width of a petal that is 1 long, at t from its root. It swells, and then draws in to a fine point.
float halfWidth(float t) {
    float left = 1.0 - t * t * t * t;
    return (0.03 + 0.28 * t) * left * (0.4 + left * (1.8 - 1.2 * left));
}

const float SHADOW_WIDTH = 0.03;

#stage vertex
#include "aspect.glsl"
#include "constants.glsl"
#include "falloff.glsl"
#include "flower.glsl"
#include "grid-point.glsl"
#include "hash.glsl"
#include "project.glsl"

const float WHORL_SECONDS = 4.0;
const float GROWTH = 0.215;  // from one whorl to the next, as a logarithm
const int WHORLS = 13;

out vec2 local;  // across and along the petal
out float defocus;
out vec2 opacity;  // how much light it gives, and how much it hides
out vec3 halfway;  // between the lamp and the eye, in the petal's own axes
out vec3 bodyColour, flameColour, edgeColour;
flat out float ripple, marking;  // how far the flames have risen, and how bright they are
flat out float petalKey;

struct Petal {
    float age;  // in whorls
    float angle, size, open, chance;
};

// A wide screen has room for older petals.
float lifetime() { return mix(whorls, float(WHORLS), 0.8 * wideness()); }

// Each whorl is a golden share of the gap between petals round from the last, so that none hides another.
Petal petalAt(int whorl, int place) {
    float born = now() / WHORL_SECONDS + 100.0 * u_seed, number = floor(born) - float(whorl);
    Petal petal;
    petal.age = float(whorl) + fract(born);
    petal.chance = random(cellKey(ivec2(number, place)));
    petal.angle = TAU * (float(place) + fract(GOLDEN_TURN * number)) / float(petals) + 0.015 * now();
    petal.size = 0.34 * exp(GROWTH * petal.age) * smoothstep(-2.0, 2.0, petal.age);
    petal.open = smoothstep(-2.0, 9.5, petal.age + 0.3 * petal.chance);
    return petal;
}

// The midrib is an arc, which starts out rising at `pitch` and turns through `curl` radians.
vec3 surface(Petal petal, vec2 at, out mat3 axes) {
    float stir = sin(0.5 * now() - 0.7 * petal.age + 2.0 * petal.chance);
    float pitch = 0.35 - 0.06 * max(petal.age - 4.0, 0.0);
    float curl = mix(2.7, 0.5, petal.open * (1.6 - 0.6 * petal.open)) + 0.08 * stir;
    float rise = pitch + curl * at.y;
    vec2 arc = vec2(sin(rise) - sin(pitch), cos(pitch) - cos(rise)) / curl;
    vec3 outward = vec3(rotate(petal.angle)[0], 0.0), up = vec3(0.0, 0.0, 1.0);
    vec3 across = vec3(outward.y, -outward.x, 0.0), along = cos(rise) * outward + sin(rise) * up;
    axes = mat3(across, along, cross(across, along));
    float sweep = twist * (0.45 + 0.2 * wander(0.05) + 0.05 * stir) * at.y * at.y * (2.4 - 1.6 * at.y * at.y);
    return petal.size * (arc.x * outward + arc.y * up + (at.x * 8.3 / float(petals + 1) + sweep) * across);
}

void paint(Petal petal, vec3 point, float t, float bare, float facing) {
    // Waves of colour roll outwards. The hue also shifts with the angle of view, as a feather's does.
    float phase = 0.75 * petal.age + 3.0 * t + 1.5 * facing - 0.33 * now() + 40.0 * u_seed;
    vec3 warm = warmHue(), cool = hue(0.43 + tone + 0.2 * spectrum * sin(phase));
    cool = themed(cool, pow(mix(accentHue(), backgroundHue(), 0.25 * spectrum * (1.0 + sin(phase))), vec3(0.7)));
    // Pale hues are dimmed, so that the flames stand out against any of them.
    vec3 flesh = 1.9 * cool * cool / (1.0 + dot(cool * cool, vec3(2.0, 1.5, 0.0)));
    float fade = 1.0 - smoothstep(4.0, 0.5 * lifetime() + 8.0, petal.age), strength = bare * (0.02 + fade * fade);
    // The heart is a lamp, and shines through the petals that are near it.
    float heart = bell(distance(point, HEART) / 0.33);
    float warmth = 1.0 - smoothstep(3.6, 5.4, petal.age + 2.0 * (t - 0.7));
    vec3 ember = warm * warm * warm * (1.1 * bare * bare + 1.3 * heart) / (1.0 + 2.0 * warm.r * warm.g * warm.b);
    bodyColour = exposed(mix(flesh * strength * bare, ember, warmth));
    flameColour = exposed((warm + 0.06) * 10.0 * strength);
    edgeColour = exposed((mix(cool, warm, warmth) + 0.16) * (8.0 * strength + 4.0 * heart));
}

void main() {
    setLens();
    int whorl = WHORLS - 1 - gl_InstanceID / petals;
    Petal petal = petalAt(whorl, gl_InstanceID % petals);
    petalKey = floor(999.0 * petal.chance);
    // An open petal's root is hidden by the younger ones, so it is left out.
    float root = 0.52 * petal.open * petal.open;
    float t = mix(root, 1.02, gridPoint().y);
    local = vec2((2.0 * gridPoint().x - 1.0) * (halfWidth(min(t, 1.0)) + SHADOW_WIDTH), t);
    mat3 axes;
    vec3 point = surface(petal, local, axes), toEye = normalize(lens.eye - point);
    gl_Position = whorl >= 0 && petal.age < lifetime() ? throughShiftedLens(point) : NOWHERE;

    float facing = abs(dot(toEye, axes[2]));
    halfway = normalize(toEye + vec3(rotate(0.05 * now())[0], 0.5)) * axes;
    defocus = abs(blurAt(depthOf(point)).x) / petal.size;
    ripple = fract(0.16 * now() - 0.2 * petal.age);
    marking = flames * smoothstep(1.0, 5.0, petal.age);
    paint(petal, point, t, smoothstep(root, 0.95, t), facing);

    // Young petals curl over each other in no fixed order, but they mostly add light, so the order does not show.
    // They fade where they turn edge on, since a fold has no outline to antialias.
    float solid = smoothstep(1.5, 5.0, petal.age);
    float present = smoothstep(0.0, 1.5, petal.age) - smoothstep(lifetime() - 1.5, lifetime(), petal.age);
    present *= smoothstep(root, root + 0.03, t);
    opacity = present * smoothstep(0.03, 0.35, facing) * mix(vec2(0.8, 0.5), vec2(1.0), solid);
}

#stage fragment
#include "falloff.glsl"
#include "noise.glsl"

in vec2 local;
in float defocus;
in vec2 opacity;
in vec3 halfway;
in vec3 bodyColour, flameColour, edgeColour;
flat in float ripple, marking, petalKey;

// A smooth wave from -1 to 1 with a period of 1, which is cheaper than a sine.
float wave(float x) {
    float saw = 2.0 * fract(x) - 1.0;
    return 4.0 * saw * (1.0 - abs(saw));
}

#if FINE
// A net of fine veins, and the grain of the cells between them. It averages about 1.
float grain(float across, float t, float blur) {
    vec2 p = vec2(7.0 * abs(across) - 4.0 * t, t + petalKey);
    float net = abs(noise(p * vec2(5.0, 34.0)) - 0.5), streaks = noise(p * vec2(17.0, 9.0)) - 0.5;
    float cells = noise(vec2(420.0, 260.0) * local + petalKey) - 0.5;
    return 1.0 + 0.3 * (bell(net / 0.07) - 0.2) * bell(120.0 * blur) + 0.25 * streaks * bell(200.0 * blur) + 0.25 * cells * bell(300.0 * blur);
}

// A drop of dew has a dark rim, gathers light on the side away from the heart, and has a glint on the other.
vec3 bedewed(vec3 colour, float blur) {
    const float SPACING = 0.045;
    vec4 chance = random4(cellKey(ivec3(floor(local / SPACING), petalKey)));
    float radius = SPACING * (0.06 + 0.24 * chance.z * chance.z), soft = blur / radius;
    vec2 p = SPACING * (fract(local / SPACING) - 0.35 - 0.3 * chance.xy) / radius;
    float cover = (1.0 - smoothstep(-soft, soft, length(p) - 1.0)) * step(chance.w, 0.3) * bell(soft);
    vec3 drop = colour * (0.3 + 0.4 * max(1.0 - dot(p, p), 0.0)) + 0.9 * edgeColour * bell((p - vec2(0.0, 0.62)) / vec2(0.7, 0.35));
    return mix(colour, drop + 1.4 * edgeColour.g * bell((p + vec2(0.25, 0.45)) / (0.2 + soft)), cover);
}
#endif

void main() {
    float t = local.y, width = halfWidth(t), outside = abs(local.x) - width;
    float blur = defocus + 0.6 * fwidth(outside) + 1e-5;
    if (outside > SHADOW_WIDTH) discard;
    float cover = clamp(0.5 - 0.5 * outside / blur, 0.0, 1.0), shadow = min(1.0 - outside / SHADOW_WIDTH, 1.0);
    float across = local.x / (max(width, 0.0) + 0.04);

    // Veins fan out from the midrib, and ridge the petal so that it catches the lamp like satin.
    float ridges = wave(7.0 * abs(across) - 4.0 * t) * max(1.0 - 55.0 * blur, 0.0);
    float sheen = max(1.0 - abs(halfway.x - 0.8 * across + 0.1 * ridges) - 0.6 * abs(halfway.y), 0.0);
    vec3 colour = bodyColour * (0.35 + 0.04 * ridges + 0.6 * sheen + 0.3 * across * across);
    colour += 0.22 * sheen * sheen * sheen * bodyColour.g;

#if FINE
    colour *= grain(across, t, blur);
#endif

    // Flames well up from the root, one inside another. Each has a bright front, and leaves the veins glowing.
    float flame = 3.6 * (t + 0.2 * abs(across) + 0.3 * across * across) - ripple;
    float tail = fract(flame), front = min((1.0 - tail) / (0.008 + 9.0 * blur), 1.0);
    float vein = max(2.0 * ridges - 1.0, 0.0), squared = tail * tail, eighth = squared * squared * squared * squared;
    float fire = marking * front * (0.85 * eighth * eighth + 0.3 * eighth + 0.9 * squared * vein * vein);

    float rim = 0.0045 / (0.0045 + abs(outside) + 0.15 * blur);
    colour = mix(mix(colour, flameColour, min(fire, 1.0)), edgeColour, rim);
#if FINE
    colour = bedewed(colour, blur);
#endif
    fragColor = opacity.xxxy * vec4(colour * cover, mix(0.7 * shadow * shadow, 1.0, cover));
}
