// Marches one wide cone for each block of pixels. It keeps how far they can all go before they near the fractal, and
// how much of the lamp's glow shows there.
#include "fractals.glsl"
#include "scene.glsl"

void main() {
    vec3 ray = pixelRay(gl_FragCoord.xy);
    float spread = 0.9 * pixelAngle(), toLamp = distance(lamp, u_eye);
    float along = 0.005, clearance = 0.0, open = 1.0;
    for (int index = 0; index < STEPS && along < farthest(); index++) {
        float away = probe(u_eye + along * ray).away, widths = away / (spread * along);
        open = min(open, widths);
        if (widths < 0.3) break;
        if (open == 1.0) clearance = along + away * (1.0 - 1.0 / widths);
        along += away * (open < 1.0 ? 1.0 : 1.0 - 0.7 / widths);
    }
    fragColor = vec4(0.998 * clearance, max(smoothstep(0.3, 1.0, open), smoothstep(0.6, 1.0, along / toLamp)), 0.0, 0.0);
}
