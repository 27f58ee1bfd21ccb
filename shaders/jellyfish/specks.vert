// Specks that sink past the camera as it rises. The nearest are out of focus.
#include "hash.glsl"
#include "sprite.glsl"
#include "swarm.glsl"

void main() {
    uint key = uint(gl_InstanceID) + seedKey();
    vec4 chance = random4(key);
    float nearness = 0.25 + 1.9 * chance.x * chance.x * chance.x * chance.x, time = now();
    // Those that only the highest detail has are far off.
    if (gl_InstanceID >= 320) nearness *= 0.25;

    vec2 place = fract(random2(key) + nearness * time * vec2(0.004 * (chance.y - 0.5), -0.012) / extent());
    vec2 centre = (2.0 * place - 1.0) * (extent() + 0.1) / min(u_zoom_scale, 1.0);
    centre += 0.02 * nearness * sin(vec2(0.31, 0.23) * time + 6.3 * chance.zw);

    vec3 colour = mix(texelFetch(swarm, ivec2(1, WATER_ROW), 0).rgb, vec3(1.0), 0.15);
    float brightness = (0.1 + 0.9 * chance.z * chance.z) * (0.3 + place.y) * (0.7 + 0.3 * sin(0.6 * time + 6.3 * chance.y));
    drawSprite(centre, 0.0012 * min(4.0 * nearness, 1.0) + 0.003 * nearness, 0.025 * max(nearness - 0.9, 0.0), brightness * colour);
}
