// The paper and the light on it. Places have x along the chart, y up the chart and z above it, with the camera's target at 0.
#include "market.glsl"

// The way to the window.
vec3 toLight() { return normalize(vec3(sin(bearing), cos(bearing), 0.52)); }

vec3 lightsColour(int index) { return texelFetch(lights, ivec2(index, 0), 0).rgb; }

// The patch of daylight from a window, and the place across its bars. It wanders, to lessen burn-in.
vec2 windowAt(vec2 place) {
    vec2 turn = vec2(0.021, 0.034) * now() + 40.0 * u_seed, p = place / saver_focus - sunlit - 0.07 * sin(turn);
    vec2 spread = p * vec2(2.0 / max(0.56 * extent().x, 1.0), 2.7 / extent().y);
    return vec2(exp(-2.0 * dot(spread, spread) * length(spread)), 2.4 * dot(p, vec2(cos(bearing), -sin(bearing))) + 0.8 * sin(turn.x));
}

// The share of the daylight that passes the window's bars.
float betweenBars(float across) { return 0.04 + 0.96 * smoothstep(0.0, 0.13, abs(fract(across) - 0.5) - 0.035); }

float daylightAt(vec2 place) {
    vec2 window = windowAt(place);
    return window.x * betweenBars(window.y);
}

// How far the paper has moved, less a whole number of its largest squares.
vec2 paperShift() { return mod(vec2(marketTime() - behind, texelFetch(market, ivec2(0, 1), 0).x), 20.0); }

// The share of printed ink, for lines of this width at every whole number.
float ruling(vec2 p, float width, vec2 blur) {
    vec2 sharpness = 1.0 / min(width + blur, 0.5), ink = max(1.0 - abs(fract(p + 0.5) - 0.5) * sharpness, 0.0) * sharpness;
    return width * (ink.x + ink.y);
}
