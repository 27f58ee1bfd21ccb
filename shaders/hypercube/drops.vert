// Points of light: a bead at each corner, drops along the edges and on the floor, and spray in the air.
#include "hash.glsl"
#include "parts.glsl"
#include "sprite.glsl"

const int CORNERS = 16;

void main() {
    aim();
    uint key = seedKey() + 2u * uint(gl_InstanceID);
    vec3 chance = random3(key), more = random3(key + 1u), point;
    float twinkle = 0.5 + 0.5 * sin((0.2 + 0.5 * more.x) * now() + 60.0 * more.y), radius = 0.008 + 0.016 * more.z * more.z;
    float strength = 14.0 * twinkle * twinkle, spread = 1.0;
    int kind = gl_InstanceID % 5, edge = gl_InstanceID / 5 % EDGES;
    if (gl_InstanceID < CORNERS) {
        point = corner(gl_InstanceID).xyz;
        radius = 0.036 * thickness;
        strength = 5.0 + 6.0 * twinkle;
    } else if (kind < 2) {
        point = mix(corner(edgeEnd(edge, 0)).xyz, corner(edgeEnd(edge, 1)).xyz, chance.x) - vec3(0.0, 0.012, 0.0);
    } else if (kind < 4) {
        point = vec3((chance.x - 0.5) * 6.5 * max(extent().x, 1.0), FLOOR, 10.0 * chance.y - 6.0);
        spread = 3.0;
    } else {
        point = (chance - 0.5) * vec3(10.0, 4.0, 10.0) + 0.4 * sin(0.07 * now() + 40.0 * chance.yzx);
        spread = 2.0;
        strength *= 0.6 * smoothstep(1.0, 2.5, depthOf(point));
    }
    Projected drop = project(point);
    vec3 light = mix(sunHue() + 0.2, filmHues() * (2.0 * more * more), gl_InstanceID < CORNERS ? 0.0 : 0.6 * chance.z);
    drawSprite(drop.point, radius * drop.scale, min(spread * drop.blur, 0.12), light * strength * (0.25 + backlight(drop.point)));
}
