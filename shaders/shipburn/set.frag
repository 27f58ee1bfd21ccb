// The Burning Ship folds the plane into one quarter before each squaring. An orbit lights its pixel
// whenever it passes near a hoop, so the hoop is drawn again in every fold, finer and dimmer each time.
#include "complex.glsl"
#include "finish.glsl"
#include "view.glsl"

in vec2 start;
flat in vec2 pixelStep;
flat in vec2 c;
flat in mat3 hues;
flat in float hoop;
flat in vec2 breath;

const int MOST_STEPS = 11;

void main() {
    vec2 z = start, wave = breath;
    float radius = length(z), stretch = length(pixelStep) / pixelSize();
    float width = 0.0008 + 0.5 * pixelSize(), fade = 1.0;
    float wires = 0.0, flames = 0.0;
    for (int steps = 0; steps < MOST_STEPS && radius < 6.0; steps++) {
        stretch *= 2.0 * radius;
        z = squared(abs(z)) + c;
        radius = length(z);

        // A sharp wire, with flame on its outer side. A wave of brightness runs down through the folds.
        float off = radius - hoop, blur = width * (stretch + 0.3), edge = off / blur;
        float power = fade * (1.0 + 0.7 * wave.x) / (1.0 + 14.0 * blur);
        wires += power / (1.0 + edge * edge);
        flames += power * clamp(0.5 + edge, 0.0, 1.0) / (1.0 + 9.0 * abs(off) + 20.0 * off * off);
        wave = times(wave, turn(-0.9));
        fade *= 0.88;
    }
    float heat = 0.55 * flames / (1.0 + 0.3 * flames) + 0.6 * wires;
    float square = heat * heat;
    fragColor = finish(hues * vec3(0.6 * square * heat / (1.0 + 4.0 * square), 0.7 * square * square, 0.6 * square * square * heat));
}
