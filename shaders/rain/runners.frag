// Moves the runners. Each sticks and slips, wanders along the flaws in the glass, and swallows any smaller one it meets.
#include "noise.glsl"
#include "pane.glsl"

const float LARGEST = 0.055;

Runner landed(int index) {
    vec4 chance = random4(freshKey(ivec2(index, -1)));
    vec2 at = vec2(2.0 * chance.x - 1.0 - 0.3 * wind, 1.1 - 1.4 * chance.y * chance.y) * pane();
    return Runner(at, at, 0.001, 0.0, 0.025 + 0.018 * chance.z, 0.0);
}

Runner slid(Runner drop, int index, float seconds) {
    float urge = noise(vec2(5.0 * drop.at.y + 0.45 * drop.age, 7.0 * float(index)));
    float speed = smoothstep(0.25, 0.85, urge) * smoothstep(0.3, 2.5, drop.age) * 14.0 * drop.radius;
    drop.speed = mix(speed, drop.speed, exp(-5.0 * seconds));
    float veer = noise(drop.at * vec2(6.0, 9.0) + 50.0 * u_seed) + 0.8 * noise(drop.at * 24.0) - 0.9;
    drop.before = drop.at;
    drop.at += seconds * drop.speed * normalize(vec2(0.85 * veer + wind, -1.0));
    drop.radius = mix(drop.goal, drop.radius, exp(-7.0 * seconds));
    drop.age += seconds;
    return drop;
}

// Water drains from the smaller of two that touch into the larger, and they draw together.
Runner merged(Runner drop, int index, float seconds) {
    float share = 1.0 - exp(-8.0 * seconds), ownRadius = runnerAt(index).radius;
    for (int other = 0; other < runnersInUse(); other++) {
        Runner near = runnerAt(other);
        if (other == index || distance(near.at, drop.before) > 1.2 * drop_size * (near.radius + ownRadius)) continue;
        if (near.radius > ownRadius) {
            drop.goal = 0.0;
            drop.at = mix(drop.at, near.at, share);
        } else if (drop.goal > 0.0) {
            drop.goal = min(length(vec2(drop.goal, near.radius * sqrt(share))), LARGEST);
        }
    }
    return drop;
}

void main() {
    int index = int(gl_FragCoord.x);
    Runner drop = runnerAt(index);
    bool isGone = drop.at.y < -pane().y - 0.15 || drop.goal + drop.radius < 0.002;
    drop = isGone ? landed(index) : merged(slid(drop, index, rainStep()), index, rainStep());
    if (index >= runnersInUse()) {
        // When the rain eases, the spare runners shrink away and do not land again.
        drop.goal = 0.0;
        if (isGone) drop.radius = 0.0;
    }
    fragColor = gl_FragCoord.y < 1.0 ? vec4(drop.at, drop.before) : vec4(drop.radius, drop.speed, drop.goal, drop.age);
}
