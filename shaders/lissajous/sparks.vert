// The points, and the sparks that they shed.
#include "figure.glsl"
#include "sprite.glsl"

// In laps.
const float SPARK_LIFE = 0.45;

void main() {
    bool isHead = gl_InstanceID < comets;
    if (!isHead && !sparks) {
        gl_Position = NOWHERE;
        return;
    }
    aim();
    int figure = gl_InstanceID % comets;
    float lives = now() / (LAP_SECONDS * SPARK_LIFE) + random(uint(gl_InstanceID));
    uint key = cellKey(ivec2(gl_InstanceID, int(lives)));
    float spent = isHead ? 0.0 : fract(lives), size = random(key + 1u);
    vec3 drift = (random3(key) - 0.5) * 0.5 * spent * vec3(1.0, 1.0, 3.0);
    Projected spark = project(figurePoint(figure, spent * SPARK_LIFE) + drift);
    vec3 light = (figureHue(figure, 0.0) + 0.15) * (isHead ? 70.0 : 25.0 * size * size * (1.0 - spent) * (1.0 - spent));
    drawSprite(spark.point, (isHead ? 0.017 : 0.005) * spark.scale, spark.blur, light);
}
