// Fine strands of hot gas race round the inner edge of each ring, with a bright head and a long tail.

#stage vertex
#include "grid-point.glsl"
#include "passage.glsl"

// As line.frag takes them.
out vec3 linePlace, lineLight;

void main() {
    Ring ring = ringAt(1 + gl_InstanceID % RINGS);
    int strand = gl_InstanceID / RINGS;
    vec4 dice = random4(ring.key + 977u * uint(strand + 1));
    float along = gridPoint().x, side = 2.0 * gridPoint().y - 1.0, depth = ring.depth + 0.3;
    float angle = TAU * dice.x + (0.2 + 0.25 * dice.y) * ring.depth / SPEED + (0.8 + 1.4 * dice.z) * along;
    float radius = ring.radius * (0.88 + ring_width * (0.1 * (dice.w - 0.5) + 0.05 * twist * along));

    // It is widened by as much as it moves in two frames, or it would strobe.
    float scale = lensPower() / depth, moved = 2.0 * scale * SPEED * timeStep() / depth;
    float sharp = 0.0018 * scale, spread = length(vec3(sharp, moved, 1.3 * pixelSize()));
    // The far ones would show through the clouds on the inside of a bend.
    float shown = smoothstep(6.0, 3.0, depth) * smoothstep(0.8, 2.4, depth) * smoothstep(0.0, 0.25, along) * pow(1.001 - along, 2.5);
    lineLight = (mix(shadowHue(), starHue(), step(0.75, dice.y)) + 0.1) * shown * 60.0 / (float(strand) + 4.0) * sharp / spread;
    linePlace = vec3(side, 1.0, -1.0);
    gl_Position = throughLens(rotate(angle)[0] * (radius + side * spread / scale), depth);
    if (depth > 6.0) gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
}

#stage fragment
#include "line.frag"
