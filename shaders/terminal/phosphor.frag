// The marks, cut into scan lines wherever those can be made out.
#include "falloff.glsl"
#include "mark-ink.glsl"
#include "noise.glsl"

const float LINES_A_ROW = 9.0, GRILLE_WIRES_A_ROW = 13.0;

void main() {
    vec2 blur = blurOfMark();
    float scan = 0.35 + bands(LINES_A_ROW * markPlace.y, 0.33, LINES_A_ROW * blur.y);
#if FINE
    float grille = 0.4 + 0.86 * bands(GRILLE_WIRES_A_ROW * markPlace.x, 0.35, GRILLE_WIRES_A_ROW * blur.x);
    scan *= grille * (1.0 + 0.7 * (noise(45.0 * markPlace) - 0.5) * bell(30.0 * blur));
#endif
    fragColor = vec4(markInk() * scan, 0.0);
}
