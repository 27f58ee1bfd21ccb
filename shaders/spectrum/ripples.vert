// Rings that spread from the crown, each shaped by the sound of the moment that it left.
#include "line.glsl"
#include "stage.glsl"

const int PIECES = 128;

// `age` runs from 0 at the crown to 1 where the ripple has died away.
float radiusAt(float age) { return 1.04 + age * (1.7 + 1.9 * age); }

// A point of a ripple, and how loud it is there.
vec4 rippleAt(float turns, int number, float age) {
    vec4 level = textureLod(history, vec2(pitchAt(turns), (float(number % RIPPLES) + 0.5) / float(RIPPLES)), 0.0);
    float height = mix(swell(turns, float(number - RIPPLES) / RIPPLES_A_SECOND), 0.5 * (level.x + level.y), level.w);
    return vec4(onStage(turns, radiusAt(age), 0.42 * height * smoothstep(0.0, 0.6, age)), height);
}

void main() {
    aimLens();
    int ripple = gl_InstanceID / PIECES, piece = gl_InstanceID % PIECES;
    float clock = RIPPLES_A_SECOND * now(), turns = (float(piece) + lineEnd()) / float(PIECES);
    float age = (float(ripple) + fract(clock)) / float(RIPPLES);
    int number = int(clock) + RIPPLES - ripple;

    vec4 here = rippleAt(turns, number, age);
    Projected seen = project(here.xyz), ahead = project(rippleAt(turns + 0.002, number, age).xyz);
    float depth = depthOf(here.xyz), behind = smoothstep(3.6, 5.2, depth);
    float fade = smoothstep(0.0, 0.07, age) * (1.0 - age) * (1.0 - age) * smoothstep(1.2, 2.8, depth) * (1.0 - 0.7 * behind);
    vec3 light = ripples * hueAt(turns) * fade * (0.12 + 2.2 * here.w * here.w);
    drawCurve(seen.point, ahead.point, Pen(light, 0.003 * min(seen.scale, 2.0), min(0.7 * seen.blur, 0.02)));

    // A piece is dark by the time it nears the eye, and must not reach behind it.
    if (depthOf(onStage(float(piece) / float(PIECES), radiusAt(age), 0.0)) < 1.0) gl_Position = NOWHERE;
}
