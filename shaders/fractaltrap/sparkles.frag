// Now and then a gem or a grain of gold catches the lamp. Out of focus, the flash is a disc.

#stage vertex
#include "hash.glsl"
#include "project.glsl"
#include "set.glsl"
#include "table.glsl"

out vec2 within;
flat out vec3 light;
flat out float defocus;

void main() {
    aim();
    float lives = now() / 4.5 + random(uint(gl_InstanceID)), flash = 4.0 * fract(lives) * (1.0 - fract(lives));
    vec4 chance = random4(cellKey(ivec2(gl_InstanceID, lives)) + seedKey());
    bool isGem = chance.x < 0.3;
    int index = isGem ? COLUMNS * ROWS - 1 - int(chance.y * float(GEMS - 1)) : int(chance.y * float(COLUMNS * ROWS - GEMS));
    vec4 bead = texelFetch(places, ivec2(index % COLUMNS, index / COLUMNS), 0);
    Projected seen = project(vec3(bead.x, 0.0, -bead.y) + bead.z * vec3(chance.z - 0.5, isGem ? 0.7 : 1.7, 0.0));
    defocus = smoothstep(0.01, 0.025, seen.blur);
    light = (0.4 + colourOf(isGem ? GEM : GOLD)) * pool(bead.xy) * pow(flash, 6.0);
    within = quadCorner();
    float size = mix(0.025 + 0.07 * chance.w * chance.w, 1.3 * seen.blur, defocus);
    gl_Position = bead.z > 0.0 && (isGem || bead.w > LAST_GLASS) ? clipPosition(seen.point + size * within) : NOWHERE;
}

#stage fragment
#include "falloff.glsl"

in vec2 within;
flat in vec3 light;
flat in float defocus;

void main() {
    float inside = max(1.0 - dot(within, within), 0.0);
    vec2 turned = mat2(0.94, 0.34, -0.34, 0.94) * within;
    float star = 9.0 * bell(11.0 * within) + 2.5 * (bell(turned * vec2(2.0, 30.0)) + bell(turned * vec2(30.0, 2.0)));
    fragColor = vec4(light * mix(star * inside * inside, 0.07 * smoothstep(0.0, 0.5, inside), defocus), 0.0);
}
