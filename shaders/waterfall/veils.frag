// Water that has come over a rounded lip. It spreads and speeds up as it falls.

#stage vertex
#include "gorge.glsl"

// From the middle of the lip, with y downwards.
out vec2 local;
flat out vec2 size;
// `whole` is near 1 for a sheet, and 0 for water that parts into streams round the rock.
flat out float id, strength, whole;

void main() {
    if (gl_InstanceID >= steps) {
        gl_Position = NOWHERE;
        return;
    }
    vec4 lip = ledge(gl_InstanceID);
    size = lip.zw;
    id = 13.7 * float(gl_InstanceID) + 99.0 * u_seed;
    whole = gl_InstanceID == 0 ? 0.8 : 0.03;
    strength = gl_InstanceID == 0 ? 2.2 : (0.6 + 1.3 * random(uint(gl_InstanceID))) * moonlight(lip.xy);
    // Less water is fainter, and also narrower and more broken. More cannot be wider than the lip.
    strength *= flow;
    size.x *= min(0.4 + 0.6 * flow, 1.0);
    whole *= min(flow, 1.0);
    local = size * vec2(1.5 * quadCorner().x, 0.5 + 0.5 * quadCorner().y);
    gl_Position = clipPosition(lip.xy + vec2(local.x, -local.y) - gaze());
}

#stage fragment
#include "noise.glsl"
#include "view.glsl"

in vec2 local;
flat in vec2 size;
flat in float id, strength, whole;

void main() {
    float fallen = max(local.y / size.y, 0.0);
    float across = local.x / (size.x * (0.62 + 0.85 * sqrt(fallen)));
    float lane = across * size.x;
    float ropes = noise(34.0 * lane + id), streams = noise(15.0 * lane - id);
    float drop = local.y - 0.03 * across * across - 0.012 * ropes - 0.03 * streams * (1.0 - whole);
    float age = sqrt(max(drop, 0.0) + 0.01) - 0.3 * now();

    float threads = noise(vec2(150.0 * lane + id, 5.0 * age));
    float gushes = noise(vec2(55.0 * lane - id, 15.0 * age + 2.0 * threads));
    float outline = smoothstep(0.0, 0.02, drop) * smoothstep(0.0, 0.45, 1.0 - abs(across));
    outline *= smoothstep(0.0, 0.5, 1.0 - fallen);
    float parting = mix(smoothstep(0.2, 0.6, streams), 1.0, whole);
    float thickness = parting * (0.2 + ropes * ropes) * (0.3 + threads) * (0.55 + 0.8 * gushes);
    float gleam = 0.75 + 0.9 / (1.0 + 900.0 * drop * drop);
    fragColor = outline * vec4(vec3(strength * thickness * gleam), 0.8 * (1.0 - fallen));
}
