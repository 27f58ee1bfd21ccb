// The far edge of the field: dark trees, and haze that the sun lights from one side.
#include "flower.glsl"

#stage vertex
out vec3 ray;

void main() {
    setLens();
    ray = lensRay(quadCorner() * extent() / u_zoom_scale);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
in vec3 ray;

void main() {
    vec3 heading = normalize(ray);
    vec2 place = vec2(atan(heading.x, -heading.z), heading.y);
    vec4 leaves = textureLod(mist, 0.55 * place + 0.004 * sin(0.2 * now() + 9.0 * place.yx), 2.5);
    float sunward = 0.5 + 0.5 * dot(heading, normalize(sun * vec3(1.0, 0.5, 0.0) - vec3(0.0, 0.0, 0.6)));
    sunward = pow(sunward, 7.0);
    float gaps = smoothstep(0.35, 0.75, leaves.x + 0.25 * heading.y);
    vec3 light = colourOf(LEAF) * (0.003 + 0.022 * smoothstep(0.35, 0.7, leaves.y) * (0.3 + sunward));
    light += colourOf(HAZE) * sunward * sunward * (0.012 + 0.13 * gaps * gaps) * smoothstep(-0.3, 0.05, heading.y);
    fragColor = vec4(light, 1.0);
}
