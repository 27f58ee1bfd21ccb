// Each spark rides the hot air, and is drawn as the streak that a camera would catch.
#include "hearth.glsl"
#include "heat.glsl"
#include "line.glsl"

const float EXPOSURE = 0.05;

vec3 flight(vec4 dice, float age) {
    float risen = age * (0.3 + 0.5 * dice.y) * (1.0 - 0.05 * age);
    vec3 eddy = vec3(noise(1.6 * age + 900.0 * dice.z), noise(1.9 * age + 900.0 * dice.w), noise(age + 900.0 * dice.y)) - 0.5;
    vec3 start = vec3((dice.x - 0.5) * 1.7 * reach(), 0.3, 0.0), spread = vec3(dice.z - 0.5, 0.0, 2.0 * fract(9.0 * dice.z) - 0.8);
    return blown(start + vec3(0.0, risen, 0.0), risen) + 0.35 * age * spread + eddy * vec3(0.26, 0.12, 0.3) * sqrt(age + 0.1);
}

void main() {
    lens = fireLens();
    // Each unit of `sparks` fades in a batch, one after another.
    float shown = min(4.0 * (sparks - float(gl_InstanceID / SPARKS)) - 3.0 * float(gl_InstanceID % SPARKS) / float(SPARKS), 1.0);
    float life = 1.5 + 2.5 * random(uint(gl_InstanceID));
    float lives = now() / life + 0.618 * float(gl_InstanceID), spent = fract(lives);
    vec4 dice = random4(cellKey(ivec2(gl_InstanceID, lives)) + seedKey());
    vec4 head = throughLens(flight(dice, spent * life + EXPOSURE)), tail = throughLens(flight(dice, spent * life));

    float twinkle = 0.3 + noise(5.0 * spent * life + 500.0 * dice.x);
    float heat = twinkle * smoothstep(0.0, 0.1, spent) * (1.0 - spent);
    passHues();
    vec3 light = 7.0 * shown * heat * heat * mix(dullHue, fierceHue, min(heat, 0.8));
    float radius = (0.001 + 0.007 * pow(dice.w, 5.0)) / head.w;
    vec2 toView = extent() / u_zoom_scale;
    drawSegment(toView * tail.xy / tail.w, toView * head.xy / head.w, Pen(light, radius, 0.6 * aperture * abs(1.0 - lens.focus / head.w)));
    if (shown <= 0.0 || head.w < 0.4) gl_Position = NOWHERE;
}
