// Works out the camera and the sun's direction once a frame. ride.glsl reads them back.
#include "aspect.glsl"
#include "lens.glsl"
#include "wander.glsl"

void main() {
    vec3 sway = 0.06 * vec3(wander(0.11), 0.5 * wander(0.083), wander(0.067));
    // The picture turns on an upright screen, so that the loop's length lies along it.
    float roll = tilt + 0.05 * wander(0.059) + 1.0 * uprightness();
    Lens camera = lensAt(eye + sway, target, 0.0, lens_power * (1.0 + 0.25 * wideness() + 0.05 * uprightness()), 0.0);
    // Half of all shots are mirrored.
    vec3 right = cos(roll) * camera.axes[0] + sin(roll) * camera.axes[1], up = cross(right, camera.axes[2]);
    right *= u_seed < 0.5 ? -1.0 : 1.0;
    vec3 sunward = mat3(right, up, camera.axes[2]) * normalize(sun * vec3(u_seed < 0.5 ? -1.0 : 1.0, 1.0, 1.0));
    vec3 row[] = vec3[](camera.eye, right, up, camera.axes[2], sunward);
    fragColor = vec4(row[int(gl_FragCoord.x)], camera.power);
}
