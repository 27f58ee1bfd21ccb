// Instance 0 is the heart's glow. The rest are sparks that spiral out of it.

#stage vertex
#include "constants.glsl"
#include "flower.glsl"
#include "hash.glsl"
#include "project.glsl"

const float SPARK_SECONDS = 26.0;

out vec2 local;
flat out vec3 outerColour, innerColour;
flat out float opacity;

void main() {
    setLens();
    bool isHeart = gl_InstanceID == 0;
    vec2 chance = random2(uint(gl_InstanceID) + seedKey());
    float life = fract(now() / SPARK_SECONDS + chance.y);
    float angle = TAU * GOLDEN_TURN * float(gl_InstanceID) - 3.0 * twist * life + 0.015 * now();
    vec3 flight = vec3(rotate(angle)[0] * (0.35 + 2.2 * life * life), 0.4 + 1.6 * life * chance.x) * sqrt(life);
    vec3 point = isHeart ? HEART : HEART + flight;
    Projected seen = project(point);

    // Later sparks are smaller.
    float size = (isHeart ? 0.45 : (0.022 + 0.02 * chance.x) / (1.0 + float(gl_InstanceID) / 200.0)) * seen.scale;
    float radius = length(vec3(size, 4.0 * seen.blur, 4.0 * pixelSize()));
    float alive = (smoothstep(0.0, 0.1, life) - smoothstep(0.6, 1.0, life)) * smoothstep(0.4, 1.0, depthOf(point));
    local = quadCorner();
    gl_Position = clipPosition(seen.point + lensShift + radius * local);
    vec3 warm = warmHue();
    outerColour = exposed(2.5 * warm * warm);
    innerColour = exposed(5.0 * (warm + 0.3));
    opacity = isHeart ? 0.95 : alive * size / radius;
}

#stage fragment
in vec2 local;
flat in vec3 outerColour, innerColour;
flat in float opacity;

void main() {
    float squared = dot(local, local), strength = max(1.0 - squared, 0.0) / (1.0 + 14.0 * squared);
    fragColor = opacity * strength * vec4(mix(outerColour, innerColour, strength * strength), 0.9);
}
