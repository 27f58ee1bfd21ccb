// Two texels that last from frame to frame: the water's clock, and the pointer. See tank.glsl.
const int HURRIED_FRAMES = 60;  // the head start, whose long steps fill the tank before it is first seen
const float LONGEST_STEP = 0.14;
const float PACE = 0.55;

vec4 nextClock(vec4 last) {
    float seconds = u_frame < HURRIED_FRAMES ? LONGEST_STEP : min(PACE * u_delta * u_speed_scale, LONGEST_STEP);
    float time = last.x + seconds;
    // Half floats would lose a fast frame's share of the fading, so it is dealt in whole ticks.
    float ticks = floor(10.0 * time) - floor(10.0 * last.x);
    return vec4(time, seconds, 0.1 * ticks, 0.0);
}

// (0, 0) means that no pointer has been seen, so leaving it is no stroke.
vec4 nextPointer(vec4 last) {
    bool known = last.xy != vec2(0.0) && u_mouse != vec2(0.0);
    return vec4(u_mouse, known ? u_mouse - last.xy : vec2(0.0));
}

void main() {
    vec4 last = texelFetch(state, ivec2(gl_FragCoord.xy), 0);
    fragColor = gl_FragCoord.x < 1.0 ? nextClock(last) : nextPointer(last);
}
