// The view of the hole, and the colours.
#include "aspect.glsl"
#include "camera-lens.glsl"
#include "hue.glsl"
#include "roles.glsl"
#include "rotate.glsl"

out vec3 sight;
flat out vec3 toEye, coolHue, hotHue, glareHue, skyHue;
flat out float range;
// The galaxy's pole, and the direction of longitude 0.
flat out vec3 skyPole, skyAhead;

// Radians a second.
const float SKY_RATE = 0.003;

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
    skyHue = themedTint(skyHue, backgroundHue() * secondAccentHue());
}

void main() {
    lens = cameraLens(0.0);
    lens.power *= 1.0 + 0.35 * wideness();
    mat3 tilted = tilting(lens.eye);
    range = length(lens.eye);
    toEye = tilted * lens.eye / range;

    // Shifting the picture keeps the shadow round, which turning the eye would not. On an upright screen the disc
    // leans, so that it runs along the longer side.
    vec2 point = (quadCorner() / u_zoom_scale - framing * vec2(1.0 - 0.45 * wideness(), 1.0)) * extent();
    sight = tilted * lensRay(rotate(-0.85 * uprightness()) * point);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);

    skyPole = normalize(vec3(sin(galaxy.x), cos(galaxy.x) * vec2(toEye.z, -toEye.y)) + galaxy.y * toEye);
    vec3 level = normalize(cross(skyPole, toEye));
    skyAhead = cos(SKY_RATE * now()) * level + sin(SKY_RATE * now()) * cross(skyPole, level);
    chooseHues();
}
