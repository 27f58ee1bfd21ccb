// Stars that twinkle and drift, and fade towards the shore.
#include "noise.glsl"
#include "shore.glsl"
#include "sprite.glsl"

void main() {
    uint key = uint(gl_InstanceID) + seedKey();
    vec3 dice = random3(key);
    vec2 field = canvasExtent() / min(u_zoom_scale, 1.0);
    vec2 place = vec2((2.0 * fract(dice.x + 0.0004 * now()) - 1.0) * field.x, mix(shore(), field.y, dice.y));
    float twinkle = 0.6 + 0.6 * noise(1.3 * now() + 7.7 * float(gl_InstanceID));
    vec3 tint = mix(vec3(0.7, 0.82, 1.0), vec3(1.0, 0.9, 0.78), random4(key).x);
    float size = 0.002 + 0.0026 * pow(dice.z, 9.0);
    float brightness = twinkle * (0.6 + 1.6 * dice.z * dice.z) * smoothstep(0.0, 0.4, dice.y);
    drawSprite(place - gaze(), size, 0.0, tint * brightness);
}
