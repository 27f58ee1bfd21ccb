// The stars outside show through the thin clouds nearby. The passage bends their light into short arcs round itself.
#include "line.glsl"
#include "passage.glsl"

void main() {
    vec3 dice = random3(uint(gl_InstanceID) + seedKey() + 7000u);
    float away = 1.5 * length(extent()) * sqrt(dice.y) + 0.3;
    vec2 outward = rotate(TAU * dice.x - 0.012 * now())[0], point = placing * extent() + away * outward;
    vec2 arc = (0.0015 + 0.004 / (away * away)) * vec2(-outward.y, outward.x);
    float clear = 1.0 - textureLod(picture, 0.5 + 0.5 * clipPosition(point).xy, 0.0).a;
    vec3 light = mix(dice.z < 0.3 ? starHue() : shadowHue(), vec3(1.0), 0.45) * clear * 14.0 * pow(25.0 / (float(gl_InstanceID) + 25.0), 0.7);
    drawSegment(point - arc, point + arc, Pen(light, 0.0016, 0.0));
}
