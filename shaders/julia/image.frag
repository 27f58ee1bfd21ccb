#include "complex.glsl"
#include "finish.glsl"
#include "view.glsl"

flat in mat3 hues;
flat in vec2 c;
flat in vec2 spin;

const int STEPS = 90;
const float ESCAPED = 400.0;

void main() {
    vec2 z = times(viewPoint(gl_FragCoord.xy), spin), slope = spin * pixelSize();
    int count = 0;
    for (; count < STEPS && dot(z, z) < ESCAPED && dot(slope, slope) < 1e12; count++) {
        slope = 2.0 * times(z, slope);
        z = squared(z) + c;
    }
    float size = max(dot(z, z), 1.0);
    float pixels = 0.5 * log(size) * sqrt(size / (dot(slope, slope) + 1e-20));
    float reach = pixels * pixelSize();
    fragColor = finish(hues * vec3(0.1 / (1.0 + 30.0 * reach), 0.3 / (1.0 + 300.0 * reach), 0.8 / (1.0 + 20.0 * pixels)));
}
