// The spot of each beam, and the panel's pilot lamps.
#include "signals.glsl"
#include "sprite.glsl"

const vec2 LAMPS[8] = vec2[](vec2(10.3, 5.3), vec2(15.5, 5.3), vec2(7.6, -0.5), vec2(12.2, -0.5), vec2(13.6, -0.5), vec2(18.2, -0.5), vec2(6.4, -7.2), vec2(-6.3, -7.2));

void drawPoint(vec3 point, float radius, vec3 light) {
    Projected seen = project(point);
    drawSprite(seen.point, radius * seen.scale, seen.blur, light);
}

void main() {
    aim();
    int index = gl_InstanceID;
    if (index < 2) {
        float across = fract(sweeps(index));
        vec3 point = tracePoint(index, floor(sweeps(index)), across);
        drawPoint(point, 0.06, 30.0 * (phosphor(index) + 0.2) * pastBezel(point) * (1.0 - smoothstep(0.44, 0.5, abs(across - 0.5))));
    } else {
        float lit = smoothstep(-0.8, -0.6, wander(0.1 + 0.023 * float(index)));
        drawPoint(vec3(LAMPS[index - 2], 0.1), 0.17, (index % 3 == 0 ? phosphor(0) : pilotColour()) * (0.3 + 9.0 * lit));
    }
}
