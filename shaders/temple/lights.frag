// The flames of the lamps with their reflections, and then motes that shine while they are in a sunbeam.

#stage vertex
#include "camera.glsl"
#include "ink-lookup.glsl"

const int LAMPS = FILES * ROWS;

out vec2 corner;
flat out vec3 shine;

void main() {
    vec4 dice = random4(uint(gl_InstanceID));
    vec3 point, light;
    vec2 size;
    if (gl_InstanceID < 2 * LAMPS) {
        ivec2 bay = drawnBay(gl_InstanceID / 2);
        bool isReflection = gl_InstanceID % 2 == 1;
        float phase = 60.0 * random(bayKey(bay));
        point = lampPlace(bay) + 0.1 * sin(vec3(0.3, 0.0, 0.23) * now() + vec3(phase, 0.0, phase));
        point.y = isReflection ? -0.25 : 0.12;
        size = isReflection ? vec2(0.2, 0.5) : vec2(0.26, 0.36);
        light = hasLamp(bay) ? ink(LAMPLIGHT) * (isReflection ? 0.3 : 3.0) * (1.0 + 0.12 * sin(2.3 * now() + phase)) : vec3(0.0);
    } else {
        const vec3 FIELD = vec3(14.0, 8.0, PERIOD / 2.0);
        vec3 share = random3(uint(gl_InstanceID)) + (0.04 * (dice.xyz - 0.5) * now() + 0.15 * sin(0.4 * dice.yzx * now())) / FIELD;
        share = fract(share - vec3(0.0, 0.0, eye().z / FIELD.z));
        point = share * FIELD + vec3(eye().x - 0.5 * FIELD.x, 0.0, eye().z);
        vec3 inside = min(8.0 * min(share, 1.0 - share), 1.0);
        size = vec2(0.02 + 0.025 * dice.w * dice.w);
        light = ink(SUNLIGHT) * dust * 0.5 * step(abs(point.x), HALF_WIDTH) * inside.x * inside.y * inside.z * sunlitAt(textureLod(sunlit, sunlitUv(point), 0.0), point.y);
    }
    gl_Position = seen(point);
    vec2 radius = size * power(), spread = max(radius, 6.0 * gl_Position.w / min(u_resolution.x, u_resolution.y));
    corner = quadCorner();
    shine = encoded(light) * radius.x / spread.x;
    gl_Position.xy += corner * spread / extent() * step(0.004, shine.r + shine.b);
}

#stage fragment
in vec2 corner;
flat in vec3 shine;

void main() {
    float near = dot(corner, corner);
    fragColor = vec4(shine * 1.5 * max(1.0 - near, 0.0) / (1.0 + 18.0 * near), 0.0);
}
