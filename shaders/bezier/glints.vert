// Dust that drifts in the beam, and shows only where the sun is on it.
#include "camera.glsl"
#include "hall.glsl"
#include "hash.glsl"
#include "project.glsl"
#include "sprite.glsl"

void main() {
    aimLens();
    vec3 chance = random3(uint(gl_InstanceID) + seedKey());
    vec4 own = random4(uint(gl_InstanceID));
    vec2 place = 2.0 * fract(chance.xy + vec2(0.004, -0.002) * (0.3 + own.xy) * now() + 0.015 * sin(0.3 * now() + 6.0 * own.zw)) - 1.0;
    float z = 6.0 * chance.z - 3.0;
    vec3 point = HEART + vec3(place * WINDOW_SIZE - z * vec2(bearing, 0.7), z);
    Projected seen = project(point);
    float twinkle = 0.6 + 0.4 * sin(now() * (0.5 + own.x) + 6.0 * own.y), shown = opening(place, 0.05) * smoothstep(0.0, 0.3, point.y);
    drawSprite(seen.point, (0.003 + 0.008 * own.w * own.w * own.w) * seen.scale, seen.blur, 9.0 * sunlight() * shown * twinkle * twinkle);
    if (!glints || depthOf(point) < 1.0) gl_Position = NOWHERE;
}
