// A white-hot thread of gas in a coloured tube, whose walls catch the light.
#include "falloff.glsl"
#include "line-shape.glsl"
#include "overlay.glsl"

in float sharpness;

void main() {
    float across = abs(linePlace.x), inside = 1.0 - smoothstep(0.8 * sharpness, 1.0, across);
    float thread = sharpness * bell(3.2 * sharpness * across), wall = 0.3 + 0.5 * across * across;
    vec3 white = vec3(max(lineLight.r, max(lineLight.g, lineLight.b)));
    fragColor = overlay((lineLight * (wall + 2.5 * thread) + 2.2 * white * thread * thread) * inside * lineEnds());
}
