// Stars that twinkle and drift, and fade towards the shore. The brightest come first.

#stage vertex
#include "shore.glsl"
#include "noise.glsl"
#include "sprite.glsl"
#include "sun-moon.glsl"

void main() {
    uint key = uint(gl_InstanceID) + seedKey();
    vec3 dice = random3(key);
    vec2 field = canvasExtent() / min(u_zoom_scale, 1.0);
    vec2 place = vec2((2.0 * fract(dice.x + 0.0004 * now()) - 1.0) * field.x, mix(shore(), field.y, dice.y));
    float twinkle = 0.6 + 0.6 * noise(1.3 * now() + 7.7 * float(gl_InstanceID)), rank = float(gl_InstanceID) + 8.0;
    vec3 tint = mix(vec3(0.7, 0.82, 1.0), vec3(1.0, 0.9, 0.78), dice.z);
    float brightness = 7.0 * pow(rank, -0.24) * twinkle * smoothstep(0.0, 0.4, dice.y) * (1.0 - 0.5 * smoothstep(-14.0, -7.0, sunHeight()));
    drawSprite(place - gaze(), 0.0013 + 0.009 / sqrt(rank), 0.0, tint * brightness);
}

#stage fragment
#include "sprite-shape.glsl"

void main() {
    vec3 shown = spriteShape();
    fragColor = vec4(1.5 * shown * shown, 0.0);
}
