// Lit windows, traffic and falling snow, all far out of focus.
#include "inks.glsl"
#include "noise.glsl"
#include "pan.glsl"
#include "skyline.glsl"
#include "sprite.glsl"

const int WINDOWS = 1100, CARS = 160;
const float WIDEST = 1.45;

void main() {
    aimLens();
    vec4 chance = random4(uint(gl_InstanceID) + seedKey());
    vec2 place = random2(uint(gl_InstanceID) + seedKey()), direction;
    vec3 light = inkOf(LAMP) * vec3(1.0, 0.7, 0.4);
    float blur = 0.5 * APERTURE;
    if (gl_InstanceID < WINDOWS) {
        int row = gl_InstanceID % SKYLINE_ROWS;
        float across = (floor(4.0 * WIDEST * (2.0 * place.x - 1.0) / towerWidth(row)) + 0.5) / 4.0;
        direction = vec2(across * towerWidth(row), roofOf(row, int(floor(across))) - 0.012 * ceil(16.0 * place.y));
        light = chance.x < 0.7 ? light : chance.x < 0.88 ? inkOf(NIGHT) + 0.2 : inkOf(HIGHLIGHT);
        light *= (0.08 + pow(chance.y, 4.0)) * smoothstep(0.15, 0.4, noise(0.1 * now() + 900.0 * chance.z));
    } else if (gl_InstanceID < WINDOWS + CARS) {
        float way = chance.x < 0.5 ? 1.0 : -1.0, heading = WIDEST * (2.0 * fract(place.x + 0.003 * way * now()) - 1.0);
        direction = vec2(heading, -0.11 + 0.03 * sin(3.0 * heading) + 0.008 * way);
        light *= way > 0.0 ? vec3(0.8) : vec3(0.9, 0.12, 0.1);
    } else {
        float fallen = fract(place.y + (0.015 + 0.025 * chance.x) * now());
        direction = vec2(WIDEST * (2.0 * place.x - 1.0) + 0.012 * sin(0.6 * now() + 40.0 * chance.y) + 0.1 * fallen, 0.35 - 0.7 * fallen);
        light = 0.6 * (inkOf(NIGHT) + 0.5) * fallen * (1.0 - fallen);
        blur *= 0.45 + 0.25 * chance.x;
    }
    vec3 seen = vec3(sin(direction.x), direction.y, -cos(direction.x)) * lens.axes;
    drawSprite(lens.power * seen.xy / max(seen.z, 0.01), 0.4 * blur, blur * (1.0 + 0.7 * chance.y), 26.0 * light);
}
