// Puts the backdrop on the screen. Below the horizon, ripples that spread from under the ring disturb it.
#include "finish.glsl"
#include "view.glsl"

flat in mat3 hues, pose;
flat in vec2 roll;
flat in vec3 eye;
in vec3 heading;

#include "ring.glsl"

// Close to a sine wave, with a period of 1.
float wave(float phase) {
    float saw = 2.0 * fract(phase) - 1.0;
    return 4.0 * saw * (1.0 - abs(saw));
}

void main() {
    float dip = max(-heading.y, 0.0);
    vec2 point = eye.xz + heading.xz * (eye.y - WATER) / (dip + 1e-3);
    float radius = length(point) + 1e-3, near = dip * dip / (dip * dip + 0.004);
    float ripple = near * (wave(3.2 * radius - 0.22 * now()) + 0.5 * wave(5.3 * radius + 0.6 * point.x - 0.31 * now())) / (1.0 + 0.4 * radius);
    vec2 slope = ripple * point / (radius + 0.3);
    vec3 seen = textureLod(backdrop, gl_FragCoord.xy / u_resolution + slope * vec2(0.008, 0.012) / extent(), 0.0).rgb;
    fragColor = finish(seen * (1.0 + 0.3 * slope.y) / (1.0 + 4.5 * dip));
}
