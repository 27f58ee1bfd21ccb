// The camera and the colours. For vertex shaders.
#include "aspect.glsl"
#include "camera-lens.glsl"
#include "hue.glsl"
#include "roles.glsl"
#include "rotate.glsl"

flat out vec3 coolHue, hotHue, glareHue, skyHue;

// `tilt` multiplies the slope from which a shot looks, by 1 at its default.
mat3 tilting(vec3 eye) {
    float turn = atan(eye.y * (0.05 + 0.35 * tilt) / 0.12, eye.z) - atan(eye.y, eye.z);
    return mat3(1.0, 0.0, 0.0, 0.0, cos(turn), -sin(turn), 0.0, sin(turn), cos(turn));
}

void chooseHues() {
    coolHue = themed(hue(0.13), accentHue());
    hotHue = themed(hue(0.94), 0.75 * accentHue());
    // Faint light is dimmed in a pale palette, where it would turn the blacks grey.
    vec3 middle = mix(coolHue, hotHue, 0.25);
    float paleness = min(middle.r, min(middle.g, middle.b));
    glareHue = themed(middle / (1.0 + 2.0 * paleness), 1.3 * secondAccentHue() * secondAccentHue());
    skyHue = mix(vec3(0.13, 0.34, 1.0), vec3(0.3), paleness);
    skyHue = themedTint(skyHue, backgroundHue() * sqrt(accentHue()));
}

void aimLens() {
    lens = cameraLens(0.02);
    lens.power *= 1.0 + 0.35 * wideness();
    mat3 tilted = tilting(lens.eye);
    lens.eye = tilted * lens.eye;
    lens.axes = tilted * lens.axes;
}

// The view point of a place that runs from -1 to 1 across the screen.
vec2 framed(vec2 place) { return place * vec2(1.0 - 0.45 * wideness(), 1.0) * extent(); }

// On an upright screen the disc leans, so that it runs along the longer side.
mat2 leaning() { return rotate(0.85 * uprightness()); }
