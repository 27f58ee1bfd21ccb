// The wads and their glare, then embers that float out of focus, and then a flash where each spark meets the water.
#include "evening.glsl"
#include "figure.glsl"
#include "flight.glsl"
#include "project.glsl"
#include "sprite.glsl"

const int WAD_SPRITES = 15, FLOATING = 26;

void main() {
    aimLens(0.02);
    int index = gl_InstanceID;
    if (index < WAD_SPRITES) {
        float layer = float(index / 5);
        Projected seen = project(figurePoint(index % 5, lapAt(now())));
        drawSprite(seen.point, 0.45 * pow(0.33, layer) * seen.scale, 0.0, emberHue(0.0) * 0.1 * pow(24.0, layer));
    } else if (index < WAD_SPRITES + FLOATING) {
        float clock = now() / 17.0 + random(uint(index)), life = fract(clock);
        vec4 chance = random4(cellKey(ivec2(index, clock)) + seedKey());
        vec2 place = vec2((2.0 * chance.x - 1.0) * (0.9 + 0.15 * life), -0.15 - 0.75 * chance.y - 0.15 * life) * extent();
        float radius = 0.02 + 0.06 * chance.z * chance.z;
        drawSprite(place, 0.1 * radius, radius, emberHue(chance.w) * 45.0 * life * (1.0 - life) * (1.2 - chance.z));
    } else {
        Flight flight = flightOf(index - WAD_SPRITES - FLOATING);
        Projected seen = project(flightPoint(flight, 1.0));
        float flash = smoothstep(0.98, 1.05, flight.head) * (1.0 - smoothstep(1.0, 1.0 + TAIL, flight.head));
        drawSprite(seen.point, 0.004, seen.blur, emberHue(0.2) * 14.0 * flash * flight.brightness);
    }
    if (index < WAD_SPRITES ? index % 5 >= comets : !sparks) gl_Position = NOWHERE;
}
