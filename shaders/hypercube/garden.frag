// All that is out of focus: the sun, the leaves that it shines through, and the floor's sheen.

#stage vertex
#include "parts.glsl"

out vec2 fromSun;
out vec3 ray;
flat out vec3 warm, leaf, shade;

void main() {
    aim();
    warm = sunHue();
    leaf = leafHue();
    shade = shadeHue();
    vec2 point = quadCorner() * extent() / u_zoom_scale;
    fromSun = point - sunPoint();
    ray = lensRay(point);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"
#include "noise.glsl"
#include "tesseract.glsl"

in vec2 fromSun;
in vec3 ray;
flat in vec3 warm, leaf, shade;

void main() {
    vec2 far = 7.0 * ray.xy + 70.0 * u_seed;
    float leaves = 0.65 * noise(far + 0.01 * now()) + 0.35 * noise(2.3 * far.yx), open = smoothstep(0.25, 0.8, leaves);
    vec3 light = 0.018 * shade * (0.3 + open) + (0.15 + open) * (0.075 * leaf * bell(0.45 * fromSun) * (1.0 - bell(fromSun)) + 0.7 * warm * bell(1.6 * fromSun));

    // The floor ends a little way behind the tesseract.
    float z = u_eye.z + ray.z * (FLOOR - u_eye.y) / min(ray.y, -0.001);
    vec3 sheen = 0.011 * shade + (0.4 + 0.6 * open) * (0.6 * warm * bell(vec2(2.6, 0.55) * fromSun));
    light = mix(light, sheen, smoothstep(-11.0, -3.0, z));
    fragColor = vec4(light + (warm + 0.15) * (7.0 * bell(11.0 * fromSun) + 0.2 * bell(3.2 * fromSun)), 1.0);
}
