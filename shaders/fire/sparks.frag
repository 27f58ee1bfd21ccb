// Each spark rides the hot air, and is drawn as the streak that a camera would catch.
#include "heat.glsl"

#stage vertex
#include "hearth.glsl"
#include "noise.glsl"

const float EXPOSURE = 0.045;
const int BATCH = 100; // the sparks that each unit of `sparks` adds

out vec2 place;
flat out float heat;

vec2 flight(vec4 dice, float age) {
    float level = 0.1 + age * (0.35 + 0.55 * dice.y) * (1.0 - 0.06 * age);
    vec2 eddy = vec2(noise(1.4 * age + 900.0 * dice.z), noise(1.7 * age + 900.0 * dice.w)) - 0.5;
    float across = (dice.x - 0.5) * 1.2 * reach() + 0.45 * age * (dice.z - 0.5);
    return blown(vec2(across, level)) + eddy * vec2(0.3, 0.14) * sqrt(age + 0.1);
}

void main() {
    // Those of a batch fade in one after another.
    float shown = min(4.0 * (sparks - float(gl_InstanceID / BATCH)) - 3.0 * float(gl_InstanceID % BATCH) / float(BATCH), 1.0);
    if (shown <= 0.0) {
        gl_Position = vec4(0.0);
        return;
    }
    float life = 2.0 + 2.5 * random(uint(gl_InstanceID));
    float lives = now() / life + 0.618 * float(gl_InstanceID), spent = fract(lives);
    vec4 dice = random4(cellKey(ivec2(gl_InstanceID, lives)) + seedKey());
    vec2 head = flight(dice, spent * life + EXPOSURE), tail = flight(dice, spent * life);
    vec2 along = normalize(head - tail + vec2(0.0, 1e-5));

    float trueRadius = 0.0015 + 0.004 * dice.w * dice.w * dice.w, radius = max(trueRadius, 1.3 * pixelSize());
    float twinkle = 0.4 + noise(5.0 * spent * life + 500.0 * dice.x);
    heat = 1.7 * shown * twinkle * smoothstep(0.0, 0.1, spent) * (1.0 - spent) * sqrt(trueRadius / radius);
    place = quadCorner();
    passHues();
    vec2 offset = along * place.y * (radius + 0.5 * distance(head, tail)) + vec2(along.y, -along.x) * place.x * radius;
    gl_Position = clipPosition(hearth() + head + offset);
}

#stage fragment
flat in float heat;

void main() { fragColor = develop(glowOf(heat)) * max(1.0 - dot(place, place), 0.0); }
