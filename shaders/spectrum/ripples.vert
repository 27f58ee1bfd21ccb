// Rings that spread from the crown, each shaped by the sound of the moment that it left.
#include "line.glsl"
#include "stage.glsl"

// `age` runs from 0 at the crown to 1 where the ripple has died away.
float radiusAt(float age) { return 1.04 + age * (1.7 + 1.9 * age); }

float loudnessAt(float turns, int number) {
    vec4 level = textureLod(history, vec2(pitchAt(turns), (float(number % RIPPLES) + 0.5) / float(RIPPLES)), 0.0);
    return mix(swell(turns, float(number - RIPPLES) / RIPPLES_A_SECOND), 0.5 * (level.x + level.y), level.w);
}

// A point of a ripple, and how loud it is there. A thread lies `between` it and the ripple before.
vec4 rippleAt(float turns, int number, float between, float age) {
    float height = loudnessAt(turns, number);
    if (THREADS > 1) height = mix(height, loudnessAt(turns, number - 1), between);
    return vec4(onStage(turns, radiusAt(age), 0.42 * height * smoothstep(0.0, 0.6, age)), height);
}

void main() {
    aimLens();
    int line = gl_InstanceID / PIECES, piece = gl_InstanceID % PIECES, ripple = line / THREADS;
    float clock = RIPPLES_A_SECOND * now(), turns = (float(piece) + lineEnd()) / float(PIECES);
    float between = float(line % THREADS) / float(THREADS), age = min((float(ripple) + between + fract(clock)) / float(RIPPLES), 1.0);
    int number = int(clock) + RIPPLES - ripple;

    vec4 here = rippleAt(turns, number, between, age);
    Projected seen = project(here.xyz), ahead = project(rippleAt(turns + 0.002, number, between, age).xyz);
    float depth = depthOf(here.xyz), behind = smoothstep(0.4, 2.0, depth - lens.focus);
    float fade = smoothstep(0.0, 0.07, age) * (1.0 - age) * (1.0 - age) * nearFade(0.8 * depth) * (1.0 - 0.6 * behind);
    vec3 light = ripples * hueAt(turns) * fade * (0.12 + 2.2 * here.w * here.w);
    float radius = (between > 0.0 ? 0.0006 : 0.003) * clamp(seen.scale, 0.8, 2.0);
    drawCurve(seen.point, ahead.point, Pen(light, radius, min(0.7 * seen.blur, 0.02)));

    // A piece is dark by the time it nears the eye, and must not reach behind it.
    if (nearFade(depthOf(onStage(float(piece) / float(PIECES), radiusAt(age), 0.0))) == 0.0) gl_Position = NOWHERE;
}
