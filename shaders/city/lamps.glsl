// Points of light by the river: the lamps on its banks and the cars. For vertex shaders.
#include "air.glsl"
#include "bridge.glsl"
#include "sprite.glsl"

const int BANK_LAMPS = 160;
const vec2 WITH_HALO = vec2(3.0);

// `stretch` widens its quad: for the halo of lamp.frag, or upwards, as ripples do to a reflection.
void drawLight(vec3 point, float radius, vec3 light, vec2 stretch) {
    vec3 seen = seenFromEye(point);
    drawSprite(inView(seen), radius * power / seen.z, 0.0, light * clearness(length(seen.xz)));
    gl_Position.xy = mix(clipPosition(inView(seen)).xy, gl_Position.xy, stretch);
    if (seen.z < 0.3) gl_Position = NOWHERE;
}

// `up` is -1 for its reflection.
void drawBankLamp(int index, float up) {
    float z = LAMP_SPACING * (floor(eye.z / LAMP_SPACING) + float(index / 2)), side = float(index % 2 * 2 - 1);
    float fade = fadeOut(0.6, 1.0, (z - eye.z) / (LAMP_SPACING * float(BANK_LAMPS / 2 - 1)));
    vec3 point = vec3(riverMiddle(z) + side * (RIVER_HALF_WIDTH + 0.03), up > 0.0 ? 0.07 : -0.3, z);
    if (up > 0.0) drawLight(point, 0.016, 20.0 * lampsOn() * fade * (warm() + 0.04), WITH_HALO);
    else drawLight(point, 0.015, 45.0 * lampsOn() * fade * warm() * random(uint(z / LAMP_SPACING + 0.5) * 2u + uint(index % 2)),
            vec2(2.5, 16.0));
}
