// The walker's eye. It looks level, with the horizon set low, so that the pillars stay upright.
#include "rotate.glsl"
#include "tints.glsl"

const float PACE = 0.33;
const float LAP = 768.0;  // the hall repeats after 256 rows

flat out mat3 hues;
flat out vec3 eye;
flat out float pixel;  // a pixel's width at a distance of 1
out vec3 heading;

void main() {
    float time = now() + 2000.0 * u_seed;
    hues = tints(0.27, 0.27, 0.006);
    hues[2] = mix(hues[2], vec3(dot(hues[2], vec3(0.2)) + 0.4), 0.1);  // sunlight is never a pure colour
    eye = vec3(0.4 * sin(0.06 * time), 1.15 + 0.1 * sin(0.083 * time), mod(PACE * time, LAP));

    float power = 0.95 * sqrt(extent().x * extent().y) * max(u_zoom_scale, 0.7);
    heading = vec3(quadCorner() * extent() / power, 1.0);
    heading.y += 0.45 * extent().y / power;
    heading.xz = rotate(0.3 * sin(0.035 * time) / max(extent().x - 0.8, 1.0)) * heading.xz;
    pixel = 2.0 / (min(u_resolution.x, u_resolution.y) * power);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
