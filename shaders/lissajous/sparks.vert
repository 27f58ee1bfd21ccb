// The lamps, their glare, and the sparks that fall from them.
#include "evening.glsl"
#include "figure.glsl"
#include "hash.glsl"
#include "project.glsl"
#include "sprite.glsl"

const float SPARK_SECONDS = 4.0;

void main() {
    aimLens(0.0);
    int lamp = gl_InstanceID % 5, layer = gl_InstanceID / 5;
    float clock = now() / SPARK_SECONDS + random(uint(gl_InstanceID)), age = fract(clock);
    vec3 chance = random3(cellKey(ivec2(gl_InstanceID, clock))) - 0.5;
    if (layer < 3) {
        float size = 0.4 * pow(0.33, float(layer));
        Projected seen = project(lampPlace(lamp));
        drawSprite(seen.point, size * seen.scale, 0.0, (trailHue(0.0) + 0.1) * 0.1 * pow(24.0, float(layer)));
    } else {
        vec3 place = figurePoint(lamp, lapNow() - age * SPARK_SECONDS / LAP_SECONDS, 0.5) + 0.7 * age * chance - vec3(0.0, 0.9 * age * age, 0.0);
        drawSprite(project(place).point, 0.003, 0.0, trailHue(0.3 * age) * 8.0 * (1.0 - age) * (0.55 + chance.x) * float(sparks && place.y > 0.0));
    }
    if (lamp >= comets) gl_Position = NOWHERE;
}
