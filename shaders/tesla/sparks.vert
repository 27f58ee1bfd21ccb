// Specks of hot metal that fly off the electrodes and fall.
#include "apparatus.glsl"
#include "line.glsl"

const float SPARK_SECONDS = 1.8, GRAVITY = 0.2, EXPOSURE = 0.09;

void main() {
    float lives = now() / SPARK_SECONDS + random(uint(gl_InstanceID)), age = fract(lives);
    vec4 chance = random4(cellKey(ivec2(gl_InstanceID, int(lives))));
    Ball electrode = ballAt(1 + gl_InstanceID % electrodes);
    vec2 inward = normalize(ballAt(0).centre - electrode.centre);
    vec2 launch = rotate(3.4 * (chance.x - 0.5)) * inward * (0.06 + 0.26 * chance.y);
    float seconds = age * SPARK_SECONDS;
    vec2 head = electrode.centre + electrode.radius * inward + seconds * (launch - vec2(0.0, 0.5 * GRAVITY * seconds));
    vec2 tail = head - min(EXPOSURE, seconds) * (launch - vec2(0.0, GRAVITY * seconds));
    drawSegment(tail, head, Pen((plasma()[0] + 0.2) * 4.0 * chance.z * chance.z * (1.0 - age) * (1.0 - age), 0.002, 0.0));
}
