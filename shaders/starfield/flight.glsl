// The view of the panorama, and the stars that the ship passes.
#include "constants.glsl"
#include "hash.glsl"
#include "rotate.glsl"
#include "view.glsl"

// A gl_Position that draws nothing.
const vec4 NOWHERE = vec4(0.0, 0.0, 2.0, 1.0);
const vec2 PANORAMA_SIZE = vec2(8.0, 3.0);
const float LENS_POWER = 1.4;

// In depths of the field of stars a second. The ship surges and eases off.
const float CRUISE = 0.07, SURGE = 0.025, SURGE_RATE = 0.13;

const int HOT_STAR = 0, COOL_STAR = 1, GLOWING_GAS = 2, LIT_DUST = 3;
vec3 colourOf(int thing) { return texelFetch(colours, ivec2(thing, 0), 0).rgb; }

// From cool at 0, through white, to hot at 1.
vec3 starHue(float heat) {
    return mix(colourOf(heat < 0.35 ? COOL_STAR : HOT_STAR), vec3(1.0), 0.6 * smoothstep(0.25, 0.0, abs(heat - 0.35)));
}

// On a tall screen the Milky Way runs upwards.
mat2 bank() { return rotate(tilt + (extent().y > 1.0 ? 0.9 : 0.0)); }

vec2 panoramaPlace(vec2 point) { return look + point * bank() / magnified; }

float surgePhase() { return SURGE_RATE * now() + TAU * u_seed; }
float speed() { return CRUISE + SURGE * cos(surgePhase()); }
float travelled() { return CRUISE * now() + SURGE / SURGE_RATE * sin(surgePhase()); }

struct Star {
    // In the ship's frame, where z is ahead.
    vec3 place;
    float brightness, heat;
};

// The first stars are the brightest. Each comes back somewhere new once it has passed.
Star starAt(int index) {
    float passes = travelled() + random(uint(index)), gone = fract(passes);
    vec3 dice = random3(cellKey(ivec2(index, passes)) + seedKey());
    vec2 aside = rotate(TAU * dice.x + tilt)[0] * mix(0.025, 0.14 + 0.17 * length(extent()), dice.y);
    float shown = clamp(10.0 * stars - float(10 * index / STARS), 0.0, 1.0) * smoothstep(0.0, 0.35, gone) * smoothstep(1.0, 0.94, gone);
    return Star(vec3(aside, 0.95 - 1.1 * gone), shown * pow(22.0 / (float(index) + 22.0), 0.8), dice.z);
}

// Where in the view the star was, and its depth.
vec3 seenAt(Star star, float secondsAgo) {
    vec3 ahead = normalize(course * vec3(min(extent().x / 1.6, 1.3), 1.0, 1.0)), right = normalize(vec3(ahead.z, 0.0, -ahead.x));
    vec3 then = vec3(rotate(0.13 * curl * secondsAgo) * star.place.xy, star.place.z + speed() * secondsAgo);
    vec3 seen = mat3(right, cross(ahead, right), ahead) * then;
    return vec3(LENS_POWER * seen.xy / max(seen.z, 0.01), seen.z);
}

vec3 lightOf(Star star, float depth) {
    return starHue(star.heat) * star.brightness * smoothstep(0.01, 0.05, depth) / (0.05 + dot(star.place, star.place));
}
