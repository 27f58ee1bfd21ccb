// The projector's lens, the spots on the gauze, and dust that glints where a beam has just passed.
#include "figure.glsl"
#include "sprite.glsl"

// In laps.
const float SPARK_LIFE = 0.3;

void drawPoint(vec3 point, float radius, vec3 light) {
    Projected seen = project(point);
    drawSprite(seen.point, radius * seen.scale, seen.blur, light);
    if (depthOf(point) < 0.5) gl_Position = NOWHERE;
}

void drawDust(int figure) {
    float lives = now() / (LAP_SECONDS * SPARK_LIFE) + random(uint(gl_InstanceID)), spent = fract(lives);
    uint key = cellKey(ivec2(gl_InstanceID, int(lives)));
    vec2 chance = random2(key + 1u);
    vec3 point = mix(PROJECTOR, figurePoint(figure, spent * SPARK_LIFE), 0.3 + chance.x) + 0.2 * spent * (random3(key) - 0.5);
    float glint = 40.0 * pow(chance.y, 4.0) * smoothstep(0.0, 0.08, spent) * (1.0 - spent) * (1.0 - spent);
    drawPoint(point, 0.006, (figureHue(figure, 0.0) + 0.15) * glint);
}

void main() {
    aim();
    int figure = gl_InstanceID % comets;
    if (gl_InstanceID < comets) drawPoint(figurePoint(figure, 0.0), 0.022, 90.0 * (figureHue(figure, 0.0) + 0.15));
    else if (gl_InstanceID == comets) drawPoint(PROJECTOR, 0.04, 60.0 * (shade(0.6) + 0.3));
    else if (sparks) drawDust(figure);
    else gl_Position = NOWHERE;
}
