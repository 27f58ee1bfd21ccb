// Copies `garden`, and breaks up its light on the grain of the floor where that is in focus.

#stage vertex
#include "tesseract.glsl"

out vec2 place;
out vec3 ray;
flat out float focus;

void main() {
    aim();
    place = 0.5 + 0.5 * quadCorner();
    ray = lensRay(quadCorner() * extent() / u_zoom_scale);
    focus = lens.focus;
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "noise.glsl"
#include "tesseract.glsl"

in vec2 place;
in vec3 ray;
flat in float focus;

void main() {
    float depth = (FLOOR - u_eye.y) / min(ray.y, -0.001), sharp = 1.0 - smoothstep(0.05, 0.42, abs(1.08 * focus / depth - 1.0));
    vec2 ground = u_eye.xz + depth * ray.xz;
    float grain = noise(vec2(38.0, 20.0) * ground + 3.0 * ground.yx);
    fragColor = vec4(textureLod(garden, place, 0.0).rgb * mix(1.0, 0.8 + 0.9 * grain * grain * grain * grain, sharp), 1.0);
}
