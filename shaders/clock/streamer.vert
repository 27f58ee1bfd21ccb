// A loose skein of the same thread, which winds across the dark far behind the face.
#include "curve.glsl"
#include "hue.glsl"
#include "roles.glsl"
#include "wander.glsl"

// `along` runs from -1 to 1 down the screen's longer side, and `across` from one edge of the skein to the other.
vec2 skeinAt(float along, float across) {
    float x = 1.1 * along * max(extent().x, extent().y) / u_zoom_scale, time = now() + 500.0 * u_seed;
    float y = 0.5 * sin(0.9 * x + 0.05 * time) + 0.2 * sin(1.9 * x - 0.07 * time + 0.7 * across);
    y += 0.3 * skein.z * across * sin(1.2 * x + 0.09 * time) + skein.x + 1.8 * skein.y * along;
    return extent().x >= extent().y ? vec2(x, y) : vec2(y, x);
}

void main() {
    float across = 2.0 * float(gl_InstanceID / SKEIN_PIECES) / float(SKEIN_THREADS - 1) - 1.0;
    float along = 2.0 * (float(gl_InstanceID % SKEIN_PIECES) + lineEnd()) / float(SKEIN_PIECES) - 1.0;
    float nearness = 0.5 + 0.5 * sin(3.0 * along + across + 0.06 * now());
    float swing = sin(2.0 * along + 0.5 * across + 2.0 * wander(0.017));
    vec3 light = themed(hue(0.45 + 0.35 * swing), 0.6 * accentsHue(0.7 + 0.5 * swing));
    // A broad skein is there to be seen, beside a small face.
    light *= (0.02 + 0.09 * along * along) * skein.z + 0.12 * max(skein.z - 1.0, 0.0);
    Pen pen = Pen(light, 0.056 / float(SKEIN_THREADS), 0.014 * nearness * nearness);
    drawSmoothCurve(skeinAt(along, across), skeinAt(along + 0.001, across), pen);
}
