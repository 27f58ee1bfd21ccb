#include "gorge.glsl"

// From the middle of the lip, with y downwards.
out vec2 local;
flat out vec2 size;
// `whole` is near 1 for a sheet, and 0 for water that parts into streams round the rock.
flat out float id, flow, whole;

void main() {
    vec4 lip = ledge(gl_InstanceID);
    size = lip.zw;
    id = 13.7 * float(gl_InstanceID) + 99.0 * u_seed;
    whole = gl_InstanceID == 0 ? 0.8 : 0.03;
    flow = gl_InstanceID == 0 ? 2.2 : (0.6 + 1.3 * random(uint(gl_InstanceID))) * moonlight(lip.xy);
    local = size * vec2(1.5 * quadCorner().x, 0.5 + 0.5 * quadCorner().y);
    gl_Position = clipPosition(lip.xy + vec2(local.x, -local.y) - gaze());
}
