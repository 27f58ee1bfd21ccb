// The ray through each corner of the screen, and the galaxy's place.
#include "camera.glsl"

out vec3 sight;
flat out vec3 toEye;
flat out float range;
// The galaxy's pole, and the direction of longitude 0.
flat out vec3 skyPole, skyAhead;

// Radians a second.
const float SKY_RATE = 0.003;

void main() {
    aimLens();
    range = length(lens.eye);
    toEye = lens.eye / range;

    // Shifting the picture keeps the shadow round, which turning the eye would not.
    sight = lensRay((quadCorner() * extent() / u_zoom_scale - framed(framing)) * leaning());
    gl_Position = vec4(quadCorner(), 0.0, 1.0);

    skyPole = normalize(vec3(sin(galaxy.x), cos(galaxy.x) * vec2(toEye.z, -toEye.y)) + galaxy.y * toEye);
    vec3 level = normalize(cross(skyPole, toEye));
    skyAhead = cos(SKY_RATE * now()) * level + sin(SKY_RATE * now()) * cross(skyPole, level);
    chooseHues();
}
