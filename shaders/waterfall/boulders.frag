// A rock under each step, and then more along the edge of the pool.
#include "gorge.glsl"

#stage vertex
out vec2 local, place;
flat out float dryness;

const int SHORE_ROCKS = 37;

void main() {
    vec2 centre, size;
    if (gl_InstanceID < steps - 1) {
        vec4 lip = ledge(gl_InstanceID + 1);
        size = vec2(1.5 * lip.z, 0.6 * lip.w);
        centre = lip.xy - vec2(0.0, 0.85 * size.y);
    } else {
        vec4 dice = random4(uint(gl_InstanceID) + seedKey());
        size = (0.05 + 0.17 * dice.x * dice.x) * vec2(1.4, 0.8 + 0.4 * dice.y);
        centre = vec2(course() + (float(gl_InstanceID % 2) * 2.0 - 1.0) * mix(0.45, 1.2, dice.z) * extent().x, pool());
    }
    dryness = gl_InstanceID < steps - 1 ? 0.2 : 0.45;
    local = quadCorner();
    place = centre + size * local;
    gl_Position = gl_InstanceID < steps - 1 + SHORE_ROCKS ? canvasPosition(place) : NOWHERE;
}

#stage fragment
#include "rock.glsl"

in vec2 local, place;
flat in float dryness;

void main() {
    float inside = 0.72 + 0.3 * fbm(9.0 * place, 4) - length(local);
    float cover = clamp(inside / (fwidth(inside) + 1e-4), 0.0, 1.0);
    float light = dryness * rockLight(1.6 * place + 5.0, 1.3 * local) * moonlight(place);
    light *= smoothstep(-0.1, 0.8, local.y);
    fragColor = vec4(sqrt(light * vec2(0.8, 0.3) + vec2(0.012 * moonlight(place), 0.0)), 1.0, 1.0) * cover;
}
