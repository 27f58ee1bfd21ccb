// All that is out of focus: the lamp, the trees and snow round it, and the far side of the bubble.

#stage vertex
#include "stage.glsl"

out vec2 place;
flat out vec3 warm, cold, dusk;

void main() {
    warm = warmHue();
    cold = coldHue();
    dusk = duskHue();
    place = stagePlace(quadCorner() * extent() / u_zoom_scale);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "noise.glsl"
#include "stage.glsl"

in vec2 place;
flat in vec3 warm, cold, dusk;

// How much a row of firs hides. Each is a blurred cone with ragged sides.
float firs(vec2 at, float ragged) {
    float tree = floor(at.x), height = 0.7 + random(uint(int(tree)) + seedKey());
    float outline = mix(height, -0.2, smoothstep(0.0, 0.5, abs(at.x - tree - 0.5)));
    return smoothstep(-0.7, 0.7, outline - at.y + ragged);
}

vec3 wood() {
    vec2 off = place - lamp, far = place - 0.5 * viewMiddle();
    float ragged = noise(vec2(2.2, 3.0) * far + 70.0 * u_seed) - 0.5;
    vec3 light = 0.012 * cold + 0.22 * dusk * bell(vec2(0.33, 0.55) * off) + warm * (0.65 * bell(vec2(1.05, 1.8) * off) + 1.5 * bell(3.0 * off));
    light = mix(light, 0.3 * light * (dusk + 0.3), firs(vec2(1.3 * far.x, 1.3 * far.y - 0.2), ragged) * 0.8);
    light = mix(light, 0.1 * light + 0.003 * cold, firs(vec2(0.6 * far.x + 9.0, 0.7 * far.y), 0.7 * ragged) * smoothstep(0.2, 1.3, abs(off.x)));
    float banks = noise(vec2(0.9, 6.0) * far + 30.0 * u_seed);
    vec3 snow = (0.05 * cold + 0.04 * dusk) * (0.4 + banks) + 0.7 * warm * banks * banks * bell(0.9 * off.x);
    light = mix(light, snow, smoothstep(-0.35, -0.7, place.y + 0.15 * ragged));
    return light + (warm + 0.15) * (9.0 * bell(11.0 * off) + 0.25 * bell(2.5 * off));
}

void main() {
    vec3 light = wood();
    vec3 farSide = 0.025 * cold + 0.4 * warm * backlight(place) * backlight(place);
    fragColor = vec4(mix(light, farSide, 0.5 * smoothstep(1.0, 0.85, dot(place, place))), 1.0);
}
