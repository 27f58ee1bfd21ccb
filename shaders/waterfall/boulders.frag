// Boulders: balls with flat faces knocked off them.

#stage vertex
#include "boulders.glsl"
#include "constants.glsl"
#include "grid-point.glsl"

out vec3 world, outward;

vec3 onBoulder(vec2 uv) {
    vec3 ray = vec3(sin(2.0 * uv.y + 0.02) * vec2(cos(TAU * uv.x), sin(TAU * uv.x)), cos(2.0 * uv.y + 0.02)).xzy;
    float sum = 0.1;
    // The factor is 1. It keeps the loop rolled, which saves registers.
    for (int face = 0; face < 14 * min(gl_InstanceID + 1, 1); face++) {
        vec4 dice = random4(cellKey(ivec2(gl_InstanceID, face)) + seedKey());
        sum += pow(max(dot(ray, normalize(dice.xyz - 0.499)), 0.001) / (0.65 + 0.3 * dice.w), 14.0);
    }
    return ray * vec3(1.35, 0.9, 1.1) * (pow(sum, -1.0 / 14.0) + 0.08 * noise(3.0 * ray));
}

void main() {
    vec4 ball = boulder(gl_InstanceID);
    vec3 local = onBoulder(gridPoint());
    world = ball.xyz + ball.w * local;
    outward = normalize(cross(onBoulder(gridPoint() + vec2(0.01, 0.0)) - local, onBoulder(gridPoint() + vec2(0.0, 0.01)) - local));
    gl_Position = painted(world);
}

#stage fragment
#include "rock.glsl"
