// Adds up the strands of water. Red is their thickness, and the rest are multiplied by it: the seconds since the lip,
// the seconds in the air, and the sunlight.
#include "gorge.glsl"

#stage vertex
#include "grid-point.glsl"
#include "path-lookup.glsl"

out vec4 sums;
out float across, range;

void main() {
    Drop drop = dropAt(gl_InstanceID, gridVertex().y);
    range = eye.z - drop.place.z;
    float size = random(uint(gl_InstanceID) + 77u);
    float width = max((0.04 + 0.16 * drop.airborne) * (0.5 + 2.5 * size * size * size), 1.3 * paintPixel() * range / lens());
    across = 2.0 * gridPoint().x - 1.0;
    float thickness = carried(gl_InstanceID) * 2.0 * min(lip, 3.0 + 0.35 * lip) / (float(STRANDS) * width) * smoothstep(0.0, 0.1, drop.seconds);
    // Water that is slow is thick, and it is white where it has just struck.
    thickness *= 0.85 + 1.3 * exp(-5.0 * drop.airborne);
    sums = thickness * vec4(1.0, drop.seconds, drop.airborne, throughTrees(drop.place));
    gl_Position = painted(drop.place + vec3(width * across, 0.0, 0.0));
}

#stage fragment
in vec4 sums;
in float across, range;

void main() {
    float solid = textureLod(ranges, gl_FragCoord.xy / u_resolution, 0.0).r;
    fragColor = sums * max(1.0 - abs(across), 0.0) * (solid > 0.0 ? smoothstep(-0.7, -0.2, solid - range) : 1.0);
}
