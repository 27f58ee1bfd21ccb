// Follows strands of water from the lip to the pool, one in each column. A row is a height, and a texel holds x, z, the
// seconds since the lip and the seconds since the strand last touched rock.
#include "wall-lookup.glsl"

const float GRAVITY = 9.8;

void main() {
    vec4 dice = random4(uint(gl_FragCoord.x));
    vec3 point = vec3(lipPlace(int(gl_FragCoord.x)), -1.0);
    float lane = laneOf(int(gl_FragCoord.x)), stride = point.y / float(PATH_POINTS - 1);
    float rope = noise(1.7 * point.x + 40.0 * u_seed);
    vec3 speed = vec3(0.45 * lane + 0.5 * (rope - 0.5) + 0.25 * (dice.x - 0.5), 1.2, 0.7 + 0.7 * rope + 0.5 * dice.y);
    float seconds = 0.0, airborne = 0.0;
    for (int row = 0; row < int(gl_FragCoord.y); row++) {
        speed.y = sqrt(speed.y * speed.y + 2.0 * GRAVITY * stride);
        float lapse = stride / speed.y;
        point += speed * vec3(1.0, -1.0, 1.0) * lapse;
        seconds += lapse;
        airborne += lapse;
        float sunk = wallAt(point.xy) + 0.15 - point.z;
        if (sunk > 0.0) {
            float blow = smoothstep(0.0, 2.0 * stride, sunk);
            float aside = clamp(wallAt(point.xy - vec2(0.5, 0.0)) - wallAt(point.xy + vec2(0.5, 0.0)), -1.0, 1.0);
            float scatter = random(uint(gl_FragCoord.x) + 4099u * uint(row)) - 0.5;
            speed = mix(speed, vec3(0.75 * aside + 0.5 * scatter + 0.4 * lane, 0.5, 0.5 + 0.6 * dice.z), blow);
            point += vec3((1.1 * scatter + 0.25 * lane) * min(sunk, 1.5), 0.0, sunk);
            airborne *= 1.0 - blow;
        }
    }
    fragColor = vec4(point.xz, seconds, airborne);
}
