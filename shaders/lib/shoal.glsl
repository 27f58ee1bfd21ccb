// A shoal that circles the variable `shoal`: xyz is the middle, and w the radius. Each fish follows the same path a
// little later.
#include "constants.glsl"
#include "hash.glsl"
#include "view.glsl"

vec4 fishChance(int number) { return random4(uint(number) + seedKey()); }

vec3 fishPlace(int number, float time) {
    vec4 chance = fishChance(number);
    float lap = 0.1 * time + 1.3 * (chance.x + chance.w) + TAU * u_seed + 0.04 * sin(0.9 * time + 40.0 * chance.y);
    vec3 path = vec3(sin(lap), 0.08 * sin(2.3 * lap), 0.45 * cos(lap));
    vec3 station = (chance.wyz - 0.5) * vec3(0.3, 0.4, 0.45) + 0.02 * sin(0.5 * time + TAU * chance.zxy);
    return shoal.xyz + shoal.w * (path + station);
}

vec3 fishHeading(int number) { return normalize(fishPlace(number, now() + 0.5) - fishPlace(number, now())); }
