// The camera and the sun, for vertex shaders. The planet's radius is 1, and its axis is y.
#include "lens-shift.glsl"
#include "site.glsl"

vec3 toSun = vec3(0.0, 1.0, 0.0);

// The direction at these angles from straight down and from north.
vec3 lookingOut(vec3 up, float fromNadir, float bearing) {
    vec3 east = vec3(handedness(), 0.0, 0.0), north = vec3(0.0, up.z, -up.y);
    return sin(fromNadir) * (cos(bearing) * north + sin(bearing) * east) - cos(fromNadir) * up;
}

void setScene() {
    vec3 up = vec3(0.0, sin(radians(latitude)), cos(radians(latitude)));
    float limb = asin(1.0 / (1.0 + altitude)), bearing = radians(heading);
    vec3 forward = lookingOut(up, lift * limb, bearing), above = lookingOut(up, lift * limb + radians(90.0), bearing);
    // The rings lie along the longer side of the screen.
    float roll = handedness() * radians(bank) * (1.0 - 0.55 * wideness() + 1.6 * uprightness() * (1.0 - lift));
    above = cos(roll) * above + sin(roll) * cross(forward, above);
    float power = focal_length * (1.0 + (0.25 + 0.55 * lift) * wideness());
    lens = Lens((1.0 + altitude) * up, mat3(cross(forward, above), above, forward), power, 1.0, 0.0);
    lensShift = framing * vec2(handedness() * extent().x, extent().y) * vec2(1.0 - uprightness() - 0.6 * wideness(), 1.0);
    // A wide screen's longer lens would push the limb off its top.
    lensShift.y -= 1.1 * wideness() * lift * (1.0 - lift);
    toSun = lookingOut(up, limb + radians(sunrise.y), bearing + radians(sunrise.x));
}

// The width of a pixel at the limb.
float limbPixel() { return pixelSize() / lens.power * sqrt(altitude * (2.0 + altitude)); }

// For gl_Position: a corner of a square that faces the eye and is infinitely far away.
vec4 inSky(vec3 direction, vec2 corner) {
    vec3 seen = direction * lens.axes;
    return seen.z > 0.1 ? clipPosition(lens.power * seen.xy / seen.z + lensShift + corner) : vec4(0.0, 0.0, 2.0, 1.0);
}
