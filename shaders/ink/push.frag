// The water carries its own velocity along, and the jets and the pointer push it. `flow` holds velocity and spin.
#include "grid.glsl"
#include "tank.glsl"

const float JET_SPEED = 0.7;
const float CURL = 0.8;   // gives eddies back the spin that the coarse grid takes from them
const float DRAG = 0.08;  // a second
const float TOP_SPEED = 2.5;

void main() {
    Clock clock = waterClock();
    vec2 point = viewPoint(gl_FragCoord.xy), place = gl_FragCoord.xy / u_resolution;
    vec3 here = own(flow).xyz;
    vec2 midway = texture(flow, place - 0.5 * clock.step * screenShare(here.xy)).xy;
    vec2 velocity = texture(flow, place - clock.step * screenShare(midway)).xy;

    vec4 spins = abs(around(flow, 2, 2));
    vec2 toEddy = spins.xz - spins.yw;
    velocity += CURL * eddies * clock.step * here.z * vec2(toEddy.y, -toEddy.x) / (length(toEddy) + 0.004);
    velocity *= 1.0 - DRAG * clock.fading;

    for (int i = 0; i < JETS; i++) {
        vec4 source = jet(i, clock.time);
        float grip = blot(point - source.xy, 0.13) * length(source.zw);
        velocity = mix(velocity, JET_SPEED * force * source.zw, 1.0 - exp(-14.0 * grip * clock.step));
    }
    vec4 path = stroke();
    velocity += 4.0 * path.zw * blot(fromStroke(point, path), 0.16) / (1.0 + 6.0 * length(path.zw));
    fragColor = nearestHalf(vec4(velocity / max(length(velocity) / TOP_SPEED, 1.0), 0.0, 0.0));
}
