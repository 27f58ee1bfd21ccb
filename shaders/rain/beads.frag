// Each texel is a bead: its place, its radius, and the radius that it is heading for. It lands or is left behind by a
// runner, slowly dries, and is swept up by any runner that touches it.
#include "pane.glsl"

const float DRYING = 0.00012;  // of radius, a second
const float SMALLEST = 0.0015;
const float LEFT_BEHIND = 0.6;  // the share of new beads that try a runner's wake

vec4 newBead(uint key) {
    vec4 chance = random4(key);
    Runner parent = runnerAt(int(chance.x * float(runnersInUse())));
    if (chance.y < LEFT_BEHIND && parent.speed > 0.08) {
        vec2 wake = parent.before + drop_size * parent.radius * vec2(0.6 * (chance.z - 0.5) - 1.9 * wind, 1.9);
        return vec4(wake, 0.0, parent.radius * (0.12 + 0.25 * chance.w * chance.w));
    }
    float size = random(key + 2u);
    return vec4((2.0 * random2(key + 1u) - 1.0) * pane(), 0.0, 0.0035 + 0.008 * size * size + 0.019 * pow(size, 14.0));
}

// From the nearest point of a runner's last step.
vec2 fromStep(vec2 point, vec2 before, vec2 at) {
    vec2 stride = at - before, offset = point - before;
    return offset - stride * clamp(dot(offset, stride) / (dot(stride, stride) + 1e-10), 0.0, 1.0);
}

vec4 swept(vec4 bead, float seconds) {
    for (int index = 0; index < runnersInUse(); index++) {
        Runner near = runnerAt(index);
        bool touches = length(fromStep(bead.xy, near.before, near.at)) < drop_size * (near.radius + bead.z);
        if (touches && bead.y < near.before.y + 0.5 * drop_size * near.radius) return vec4(mix(near.at, bead.xy, exp(-9.0 * seconds)), bead.z, 0.0);
    }
    return bead;
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    float seconds = rainStep();
    vec4 bead = texelFetch(beads, texel, 0);
    if (gl_FragCoord.y > inUse() * u_resolution.y) {
        // When the rain eases, the spare beads shrink away.
        fragColor = bead.z < 0.2 * SMALLEST ? vec4(0.0) : vec4(bead.xy, bead.z * exp(-2.0 * seconds), 0.0);
        return;
    }
    bead = swept(bead, seconds);
    bead.w = bead.w < SMALLEST ? 0.0 : bead.w - DRYING * seconds;
    bead.z = mix(bead.w, bead.z, exp(-12.0 * seconds));
    fragColor = bead.z + bead.w < 0.2 * SMALLEST ? newBead(freshKey(texel)) : bead;
}
