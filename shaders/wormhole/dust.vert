// Specks spiral along inside the rings. Each is drawn as long as it moves in several frames, so that none strobes.
#include "line.glsl"
#include "passage.glsl"

const float REACH = 6.0, EXPOSURE = 0.2;

vec2 speckAt(vec3 dice, float depth) {
    return viewOf(radiusAt(depth) * (0.4 + 0.5 * sqrt(dice.y)) * rotate(TAU * dice.x + (0.15 + 0.3 * twist) * depth)[0], depth);
}

void main() {
    float passes = 1.6 * flown() / REACH + random(uint(gl_InstanceID)), gone = fract(passes);
    vec3 dice = random3(cellKey(ivec2(gl_InstanceID, passes)) + seedKey());
    float depth = 0.25 + REACH * (1.0 - gone);
    // They fade in a tenth at a time.
    float shown = clamp(10.0 * dust - float(10 * gl_InstanceID / SPECKS), 0.0, 1.0) * smoothstep(0.0, 0.4, gone) * smoothstep(1.0, 0.93, gone);
    float size = sqrt(20.0 / (float(gl_InstanceID) + 20.0));
    vec3 light = mix(dice.z < 0.6 ? starHue() : shadowHue(), vec3(1.0), 0.2) * shown * 8.0 * size * (1.0 - 0.9 * lineEnd());
    drawSegment(speckAt(dice, depth), speckAt(dice, depth + 1.6 * SPEED * EXPOSURE), Pen(light, 0.005 * size / (depth + 0.3), 0.0));
    if (shown <= 0.0) gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
}
