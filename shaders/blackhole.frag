/* saver
description = "A black hole that bends its burning disc and the stars behind"
palette = "ember"
tags = ["calm", "space"]
instances = 1

[params]
tilt = { default = 0.2, min = 0.0, max = 1.0, description = "How far above the disc the view is" }
beaming = { default = 0.55, min = 0.0, max = 1.0, description = "How much brighter the oncoming side is" }
reach = { default = 12.0, min = 7.0, max = 16.0, description = "How far out the disc spreads" }
stars = { default = 0.5, min = 0.0, max = 1.0, description = "How bright the sky behind is" }
*/

// A ray of light that passes a black hole bends, but stays in one plane. That plane cuts the disc along a line, which
// the ray crosses once every half turn. The first crossing shows the near side and the arch over the top, and the
// second shows the arch underneath. So each pixel follows its ray to just those two places.
//
// The event horizon has a radius of 1, and the disc lies in the plane y = 0.

#include "constants.glsl"

const float RANGE = 26.0;  // from the eye to the hole

#stage vertex
#include "hue.glsl"
#include "project.glsl"
#include "rotate.glsl"
#include "wander.glsl"

out vec3 sight;
flat out vec3 toEye, coolHue, hotHue, glareHue, skyHue;

void main() {
    vec2 screen = extent();
    float elevation = (0.05 + 0.35 * tilt) * (1.0 + 0.35 * wander(0.037));
    toEye = orbit(0.008 * now() + TAU * u_seed, elevation, 1.0);
    lens = lensAt(RANGE * toEye, vec3(0.0), 0.0, (3.5 + 0.35 * wander(0.021)) * pow(screen.x * screen.y, 0.25), 0.0);

    // The disc leans so that it runs along the longer side of the screen.
    float roll = 0.12 + 0.16 * wander(0.017) + (screen.y > screen.x ? 0.85 : 0.0);
    vec2 point = quadCorner() * screen / u_zoom_scale - 0.14 * screen * vec2(wander(0.027), wander(0.033));
    sight = lensRay(rotate(-roll) * point);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);

    coolHue = hue(0.13);
    hotHue = hue(0.94);
    // Faint light is dimmed in a pale palette, where it would turn the blacks grey.
    vec3 middle = mix(coolHue, hotHue, 0.25);
    float paleness = min(middle.r, min(middle.g, middle.b));
    glareHue = middle / (1.0 + 2.0 * paleness);
    skyHue = mix(vec3(0.1, 0.32, 1.0), vec3(0.2), paleness);
}

#stage fragment
#include "falloff.glsl"
#include "finish.glsl"
#include "noise.glsl"
#include "view.glsl"

const float CAPTURE = 2.598;  // a ray that is aimed closer than this falls in
const float INNER_EDGE = 2.7;
const float ORBIT_RATE = 0.09;  // turns a second, at a radius of 1
const float STAR_CELLS = 140.0 / PI;  // to a radian
const float STAR_SIZE = 0.0004;       // radians
const int STEPS = 3;

in vec3 sight;
flat in vec3 toEye, coolHue, hotHue, glareHue, skyHue;

// ---- The path of the light

// Follows a ray round the hole by `angle`. Its state is u, which is 1 over the radius, and the rate at which u changes.
// Einstein's equation for it is u'' = 1.5 u² - u, and without the first term the ray would be straight.
vec2 follow(vec2 state, float angle) {
    float stride = angle / float(STEPS), rate = state.y, u = state.x - 0.5 * stride * rate;
    for (int i = 0; i < STEPS; i++) {
        u += stride * rate;
        // A ray that has got away or fallen in must not come back.
        float held = clamp(u, 0.0, 1.2);
        rate += stride * held * (1.5 * held - 1.0);
    }
    return vec2(u + 0.5 * stride * rate, rate);
}

// The cosine and sine of the angle that a ray which gets away has turned through in all.
// The tangent of half that angle is a fit that is right both far out and close in.
vec2 deflection(float aim) {
    float closeness = min(CAPTURE / aim, 1.0);
    float tangent = 0.385 * closeness / (1.0 - closeness * (0.47 + 0.5 * closeness * closeness));
    return vec2(1.0 - tangent * tangent, 2.0 * tangent) / (1.0 + tangent * tangent);
}

// atan(y, x) as a share of a turn, to a tenth of a degree, for less work.
float turnsOf(float y, float x) {
    float lean = (abs(x) - abs(y)) / (abs(x) + abs(y) + 1e-9);
    float turns = 0.125 - lean * (0.125 + (1.0 - abs(lean)) * (0.039 + 0.0105 * abs(lean)));
    return (x < 0.0 ? 0.5 - turns : turns) * (y < 0.0 ? -1.0 : 1.0);
}

// ---- The disc

float ease(float x) { return x * x * (3.0 - 2.0 * x); }

// Noise along one ring, which orbits at its own speed. `cells` is a power of two, so that the noise wraps round.
float ringNoise(float ring, float turn, float rings, float cells) {
    float haste = 1.0 - ring * (0.26 / rings);  // its cube is close to Kepler's law
    float along = (turn - ORBIT_RATE * now() * haste * haste * haste) * cells + 0.618 * ring;
    float cell = floor(along), part = along - cell;
    ivec2 n = ((int(cell) + ivec2(0, 1)) & (int(cells) - 1)) + int(ring * cells);
    uvec2 bits = uvec2(n) * 0x9e3779b1u;
    vec2 ends = vec2(ivec2((bits ^ (bits >> 15)) * bits)) / 4294967296.0;
    return mix(ends.x, ends.y, ease(part));
}

// From -0.5 to 0.5. Since whole rings slide past each other, the gas shears for ever and never winds up.
// `level` is the logarithm of the radius. Streaks that are finer than `blur` fade out.
float streaks(float level, float turn, float blur, float rings, float cells) {
    float ring = floor(level * rings);
    float within = ringNoise(ring, turn, rings, cells), beyond = ringNoise(ring + 1.0, turn, rings, cells);
    return mix(within, beyond, ease(level * rings - ring)) * clamp(1.4 - 1.4 * rings * blur, 0.0, 1.0);
}

// Premultiplied light from where a ray crosses the disc. `spin` is the ray's angular momentum about the disc's axis.
// The far image is too thin to show more than one layer of streaks.
vec4 disc(float u, float turn, float spin, bool isNear) {
    u = clamp(u, 0.02, 0.6);
    float radius = 1.0 / u, level = log(radius), blur = fwidth(level);
    turn += 0.3 * level;
    float clouds = isNear ? streaks(level, turn, blur, 8.0, 8.0) : 0.0;
    float gas = clouds + 0.9 * streaks(level + 0.07 * clouds, turn, blur, 26.0, 16.0);
    if (isNear) gas += 0.75 * streaks(level + 0.05 * clouds + 0.02 * gas, turn, blur, 85.0, 32.0);

    float inner = smoothstep(-0.25 - blur, 0.2 + blur, level - log(INNER_EDGE) + 0.12 * gas);
    float outer = clamp(1.7 - 1.7 * radius / reach * (1.0 - 0.25 * gas), 0.0, 1.0);
    // Gas that comes towards the eye looks hotter.
    float shift = 1.0 / (1.0 + beaming * spin * u * sqrt(0.5 * u));
    float heat = max(INNER_EDGE * u * shift * (1.0 + 0.55 * gas) * (0.5 + 0.5 * outer) * inner, 0.0);
    float squared = heat * heat;
    vec3 colour = mix(coolHue * mix(coolHue, vec3(1.0), min(2.0 * heat, 1.0)), hotHue, min(1.9 * squared, 1.0));
    float cover = inner * smoothstep(0.0, 0.6, outer);
    return cover * vec4(colour * squared * (0.7 + 7.0 * squared) * shift, 1.0);
}

// ---- The sky

// One star in each cell. A pixel sees the patch of sky between `right` and `up`. Blurring a star by that patch lets
// gravity draw it out into an arc or squeeze it to nothing, and it never twinkles.
vec3 star(vec2 place, vec2 right, vec2 up) {
    vec2 cell = floor(place * STAR_CELLS);
    vec4 chance = random4(cellKey(ivec2(cell)) + seedKey());
    vec2 offset = place - (cell + 0.2 + 0.6 * chance.xy) / STAR_CELLS;
    vec2 variance = STAR_SIZE * STAR_SIZE + 0.8 * (right * right + up * up);
    float shear = 0.8 * (right.x * right.y + up.x * up.y);
    float area = max(variance.x * variance.y - shear * shear, 1e-20);
    float density = inversesqrt(area);
    float away = (dot(offset * offset, variance.yx) - 2.0 * shear * offset.x * offset.y) * density * density;
    float brightness = 0.13 / (1.006 - chance.z) * STAR_SIZE * STAR_SIZE * density;
    float spot = max(1.0 - 0.25 * away, 0.0);
    float whole = max(1.0 - 25.0 * STAR_CELLS * STAR_CELLS * dot(offset, offset), 0.0);
    return (0.25 + mix(skyHue, hotHue, chance.w * chance.w)) * brightness * spot * spot * spot * whole;
}

vec3 sky(vec3 direction) {
    vec2 place = vec2(TAU * turnsOf(direction.x, direction.z), direction.y);
    // The longitude jumps at the edge of a cell, where there is never a star.
    vec2 right = dFdx(place), up = dFdy(place);

    // The galaxy is an uneven band of haze.
    vec2 chart = direction.xz * 5.0 + direction.y * vec2(9.0, -7.0);
    float haze = noise(1.6 * chart);
    float band = bell(dot(direction, vec3(0.5, 2.2, 0.3)) + 0.6 * (haze - 0.5));
    return 2.0 * stars * (star(place, right, up) * (0.5 + band) + 0.024 * skyHue * band * band * (0.1 + haze * haze));
}

void main() {
    // The ray's plane holds `toEye` and `aside`. With no gravity, it would miss the hole by `aim`.
    vec3 ray = normalize(sight);
    float inward = -dot(ray, toEye);
    vec3 aside = ray + inward * toEye;
    float sine = length(aside) + 1e-6, aim = RANGE * sine;
    aside /= sine;

    // How far round the hole the ray first meets the disc, and where round the disc that is.
    float crossing = TAU * turnsOf(toEye.y, -aside.y);
    vec3 node = toEye.y * aside - aside.y * toEye;
    float turn = turnsOf(node.x, node.z), spin = aim * cross(toEye, aside).y;
    float u = 1.0 / RANGE;
    vec2 first = follow(vec2(u, sqrt(max(1.0 / (aim * aim) - u * u * (1.0 - u), 0.0))), crossing);
    vec2 second = follow(first, PI);

    vec2 bend = deflection(aim);
    float pixel = fwidth(aim), outside = aim - CAPTURE;
    vec3 light = sky(bend.x * ray - bend.y * (inward * aside + sine * toEye)) * smoothstep(0.0, 0.8, outside);

    // The far image fades where it is squeezed to less than a pixel.
    vec4 far = disc(second.x, turn + 0.5, spin, false) * (1.0 - smoothstep(0.04, 0.16, fwidth(second.x)));
    light = far.rgb + (1.0 - far.a) * light;

    // Light that has gone right round the hole piles up in a thin ring.
    float shift = 1.0 - 0.45 * beaming * spin / (aim + 1.0), boost = shift * shift * shift;
    float ringWidth = 0.022 + 1.3 * pixel, ring = max(1.0 - abs(outside - 0.035) / ringWidth, 0.0);
    light += mix(glareHue, hotHue, ring) * boost * ring * ring * 0.09 / ringWidth;
    float halo = bell((aim - 3.6) / (aim > 3.6 ? 1.7 : 0.55));
    light += glareHue * boost * 0.16 * halo * (0.3 + halo);

    vec4 near = disc(first.x, turn, spin, true);
    light = near.rgb + (1.0 - near.a) * light;
    float aboveDisc = aim * aside.y + 3.0 * toEye.y;
    light += glareHue * boost * 0.17 * bell(aim / 6.0) * bell(aboveDisc / 0.65);
    fragColor = finish(light);
}
