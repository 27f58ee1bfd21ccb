// On the gauze, the trail flares behind its spot, then lingers for many laps as a veil of fine threads.
#include "figure.glsl"
#include "curve.glsl"

void main() {
    int figure = gl_InstanceID / TRAIL_PIECES;
    if (figure >= comets) {
        gl_Position = NOWHERE;
        return;
    }
    aim();
    float along = (float(gl_InstanceID % TRAIL_PIECES) + lineEnd()) / float(TRAIL_PIECES);
    // Bright, young laps get more pieces.
    float age = laps * along * (0.65 + 0.35 * along);
    Projected here = project(figurePoint(figure, age)), behind = project(figurePoint(figure, age + 0.0005));

    float flare = exp(-16.0 * age), glow = exp(-2.2 * age), linger = (1.0 - along) * (1.0 - 0.5 * along);
    vec3 light = figureHue(figure, age) * (4.0 * glow + 0.6 * linger + 5.0 * flare) + 2.0 * flare;
    float nearness = here.scale * lens.focus / lens.power;
    float radius = (0.0022 + 0.002 * glow + 0.004 * flare) * nearness;
    drawSmoothCurve(here.point, behind.point, Pen(light, radius, 0.5 * here.blur));
}
