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

// How far the flames reach in this direction from the hoop's middle, from 0 to 1. They curl as they leave it.
float tongues(vec2 direction, float off, vec2 wave) {
    vec2 fourth = squared(squared(direction)), seventh = times(squared(fourth), conjugate(direction));
    vec2 curl = squared(vec2(1.0, 2.5 * off)) / (1.0 + 6.25 * off * off);
    float reach = 0.5 + 0.28 * dot(times(seventh, curl), wave) + 0.22 * times(times(seventh, fourth), squared(wave)).x;
    return reach * reach;
}

void main() {
    vec2 z = start, wave = breath;
    float radius = length(z), stretch = length(pixelStep) / pixelSize();
    float width = 0.0005 + 0.5 * pixelSize(), fade = 1.0;
    float heat = 0.0;
    for (int steps = 0; steps < MOST_STEPS && radius < 6.0; steps++) {
        stretch *= 2.0 * radius;
        z = squared(abs(z)) + c;
        radius = length(z) + 1e-9;

        // A sharp wire, with flame on its outer side. A wave of brightness runs down through the folds.
        float off = radius - hoop, blur = width * (stretch + 0.3), edge = off / blur;
        float power = fade * (1.0 + 0.45 * wave.x) / (1.0 + 14.0 * blur);
        float climb = off / (0.05 + 0.75 * tongues(z / radius, off, wave));
        float flame = clamp(0.5 + edge, 0.0, 1.0) / (1.0 + 2.0 * abs(climb) + 6.0 * climb * climb);
        heat += power * (0.55 / (1.0 + edge * edge) + 0.7 * flame);
        wave = times(wave, turn(-0.9));
        fade *= 0.87;
    }
    float square = heat * heat;
    vec3 strengths = square * vec3(1.5 * heat / (1.0 + 3.0 * square), 0.45 * square, 0.3 * square * square);
    fragColor = finish(hues * strengths);
}
