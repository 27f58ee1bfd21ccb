// Charcoal that has split into plates, with the fire showing in the cracks.
#include "heat.glsl"

#stage vertex
// The logs, and then the coals in front of them from back to front. Each is a rough capsule.
#include "hash.glsl"
#include "hearth.glsl"
#include "rotate.glsl"

const int LOGS = 7;
const float COALS = 130.0;

out vec2 local, place;
flat out vec2 size, up;
flat out float id;

void main() {
    vec4 dice = random4(uint(gl_InstanceID) + seedKey());
    vec2 centre;
    float tilt;
    if (gl_InstanceID < LOGS) {
        // They lean on each other from either side, the lowest in front.
        float side = float(gl_InstanceID % 2) * 2.0 - 1.0, low = float(gl_InstanceID) / float(LOGS - 1);
        tilt = -side * (mix(0.62, 0.04, low) + 0.12 * dice.x) / max(reach(), 0.8);
        size = vec2(0.3 + 0.1 * dice.y, 0.062 + 0.025 * dice.z) * vec2(reach(), 1.0);
        centre = vec2(side * reach() * (0.17 + 0.4 * sin(2.6 * low) + 0.06 * dice.w), mix(0.17, 0.0, low));
    } else {
        float near = float(gl_InstanceID - LOGS) / COALS;
        tilt = 1.6 * (dice.x - 0.5);
        size = (0.016 + 0.04 * dice.y * dice.y) * vec2(1.0 + 0.7 * dice.z, 1.0);
        float across = dice.w + random(uint(gl_InstanceID)) - 1.0;
        centre = vec2(1.15 * reach() * across, -0.06 - 0.2 * near * near);
    }
    local = quadCorner() * (size + 0.009);
    place = centre + rotate(tilt) * local;
    up = vec2(sin(tilt), cos(tilt));
    id = 1.7 * float(gl_InstanceID) + 90.0 * u_seed;
    passHues();
    gl_Position = clipPosition(hearth() + place);
}

#stage fragment
#include "noise.glsl"

in vec2 local;
flat in vec2 size, up;
flat in float id;

// The distance to the nearest crack, in plates. They run with the grain, and across it at odd intervals.
float crackDistance(vec2 bark) {
    float row = floor(bark.y);
    vec2 dice = random2(uint(int(row + 999.0)));
    float along = bark.x * (0.6 + 0.7 * dice.x) + 9.0 * dice.y;
    vec2 gap = 0.5 - abs(fract(vec2(along, bark.y)) - 0.5);
    return gap.x * gap.y / (gap.x + gap.y + 0.01);
}

void main() {
    float lumps = noise(local * vec2(15.0, 19.0) + id) - 0.5;
    float grain = noise(local * vec2(60.0, 130.0) + id) - 0.5;
    float corner = 0.7 * size.y;
    float outside = length(max(abs(local) - size + corner, 0.0)) - corner + 0.022 * lumps + 0.004 * grain + 0.002;
    float cover = clamp(0.5 - outside / (1.5 * pixelSize()), 0.0, 1.0);

    float across = clamp(local.y / size.y, -1.0, 1.0);
    vec2 bark = vec2(15.0 * local.x, 21.0 * local.y * (1.0 + 0.5 * across * across));
    float crack = crackDistance(bark + id + vec2(0.7, 0.9) * lumps + 0.2 * grain);
    float facingUp = dot(up, local / size * vec2(0.3, 1.0));

    float central = max(1.0 - dot(place, place * vec2(0.7 / (reach() * reach()), 6.0)), 0.0);
    float breath = noise(vec2(6.0, 9.0) * place + vec2(0.25, -0.4) * now() + id);
    float hot = central * breath * breath * (1.1 - 0.7 * facingUp);
    float embers = hot * (3.4 / (1.0 + 1500.0 * crack * crack) + 1.7 * hot * (0.7 + grain));

    float licking = texture(flames, gl_FragCoord.xy / u_resolution).g;
    float rim = smoothstep(0.1, 1.1, facingUp + 0.5 * grain);
    float relief = smoothstep(0.0, 0.16, crack) * (1.0 + 1.3 * grain + lumps);
    vec3 lit = relief * (0.02 + firelight()) * (0.35 * rim * dullHue + 0.035 * (fierceHue + 0.3));
    fragColor = cover * develop(lit + glowOf(0.8 * embers + licking));
}
