// Sparks that the numerals shed. They rise, and most of them drift out of focus.
#include "face.glsl"
#include "hash.glsl"
#include "sprite.glsl"
#include "turbulence.glsl"

void main() {
    if (!sparks) {
        gl_Position = vec4(0.0);
        return;
    }
    uint key = seedKey() + 2u * uint(gl_InstanceID);
    vec4 chance = random4(key), build = random4(key + 1u);
    float life = 7.0 + 12.0 * chance.x, age = fract(now() / life + chance.y), elapsed = age * life;

    // A spark keeps to the numeral that shed it, however the time has changed since.
    int minuteShed = int(u_date.w - elapsed / max(u_speed_scale, 0.1) + 86400.0) / 60 % 1440;
    Slot slot = slotAt(gl_InstanceID % 4, minuteShed);
    vec2 home = penAt(slot, int(chance.z * float(2 * GLYPH_PIECES))).xy;
    vec2 point = home + elapsed * age * (vec2(0.12, 0.1) * (build.xy - 0.5) + vec2(0.0, 0.025));
    point = mix(point, turbulence(3.0 * point, 0.05 * now(), 0.6, 3) / 3.0, age);

    float nearness = pow(build.z, 10.0), twinkle = 0.65 + 0.35 * sin((0.6 + chance.w) * now() + 40.0 * build.w);
    float fade = slot.shown * smoothstep(0.0, 0.1, age) * (1.0 - age) * (1.0 - age);
    float radius = 0.002 + 0.003 * build.w * build.w + 0.007 * nearness * age;
    // Those that only the highest detail has are fine ash.
    if (gl_InstanceID >= 900) radius *= 0.35;
    drawSprite(inView(point * (1.0 + nearness * age)), radius, 0.13 * nearness * age, 6.0 * fade * twinkle * (hueOnFace(home) + 0.05));
}
