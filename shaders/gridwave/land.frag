// The squares of the land, from the back to the front and from the sides to the middle, so that nearer ones
// hide the rest. Each is a facet of black glass, and then three wires of neon.

#stage vertex
#include "dusk.glsl"
#include "valley.glsl"

#include "air.glsl"

// From the eye to the land.
out vec3 sight;
out vec3 light;
// For a wire, the distance across it in radii and as a share of its glow. For a facet, 0, its polish and its opacity.
out vec3 surface;
flat out int isWire;

const int PARTS = 4;
const float WIRE = 0.012;

vec3 nodeAt(ivec2 node) {
    float ahead = float(node.y) - fract(travelled()) + 0.5, x = float(node.x);
    float height = texelFetch(heights, node + ivec2(COLUMNS / 2, 0), 0).r;
    // The outer squares are wider, to reach the sides of a wide screen.
    return vec3(x * (1.0 + 0.0022 * x * x), height * (1.0 - 0.55 * smoothstep(0.6, 1.0, ahead / float(ROWS))), -1.15 * ahead);
}

// Slopes that face the valley catch the sunset.
vec3 facetLight(vec3 normal, float side) {
    float facing = max(0.25 - 0.9 * normal.z - 0.55 * side * normal.x, 0.0);
    return 0.07 * lowColour * facing * facing * facing + 0.004 * coolColour * (1.2 - normal.y);
}

void main() {
    setScene();
    int part = gl_InstanceID % PARTS, square = gl_InstanceID / PARTS, column = square % COLUMNS;
    int side = column % 2 == 0 ? 1 : -1;
    ivec2 first = ivec2(side * ((COLUMNS - 1 - column) / 2), ROWS - 1 - square / COLUMNS);
    vec3 inner = nodeAt(first), outer = nodeAt(first + ivec2(side, 0));
    vec3 farInner = nodeAt(first + ivec2(0, 1)), farOuter = nodeAt(first + ivec2(side, 1));

    // A square's wires are those along squares already drawn, and its diagonal. The valley's middle wire is drawn
    // in place of the last diagonal.
    bool isMiddle = part == 1 && column == COLUMNS - 1;
    vec3 from = isMiddle ? inner : part == 3 ? farInner : outer, to = part == 1 ? farInner : farOuter;
    vec2 corner = quadCorner();
    isWire = min(part, 1);
    vec3 point = corner.y < 0.0 ? (corner.x < 0.0 ? inner : outer) : (corner.x < 0.0 ? farInner : farOuter);
    if (part > 0) point = corner.x < 0.0 ? from : to;

    sight = point - lens.eye;
    gl_Position = throughLens(point);
    float remoteness = clamp(-point.z / (1.15 * float(ROWS - 1)), 0.0, 1.0), near = 1.0 - remoteness;
    float mist = remoteness * remoteness / (1.0 + 0.03 * point.y * point.y), solid = smoothstep(0.0, 0.15, near);
    if (part == 0) {
        vec3 normal = float(side) * normalize(cross(farOuter - inner, farInner - outer));
        light = mix(facetLight(normal, float(side)), airGlow(sight.xy / max(-sight.z, 0.1)), mist);
        surface = vec3(0.0, (1.0 - mist) * (1.0 - smoothstep(0.1, 0.6, point.y)), solid);
        return;
    }

    // A wire is a ribbon that faces the eye. One thinner than a pixel grows fainter instead.
    vec3 across = normalize(cross(to - from, sight) + 1e-6);
    float pixel = 1.5 * blurAt(max(depthOf(point), 0.1)).y, radius = length(vec2(WIRE, pixel));
    float strength = part == 1 && !isMiddle ? 0.3 * smoothstep(0.9, 2.0, min(from.y, to.y)) : 1.0;
    light = mix(lowColour, coolColour, smoothstep(0.1, 1.5, point.y)) * (0.7 + 2.2 * near * near) * strength * (1.0 - mist) * solid * WIRE / radius;
    float reach = radius + 0.06 * near * near;
    surface = vec3(corner.y * reach / radius, corner.y, 0.0);
    gl_Position = throughLens(point + corner.y * reach * sign(strength) * across);
}

#stage fragment
#include "overlay.glsl"

in vec3 sight;
in vec3 light;
in vec3 surface;
flat in int isWire;
flat in vec3 lowColour, highColour;

float neon() {
    float core = max(1.0 - surface.x * surface.x, 0.0), glow = 1.0 - abs(surface.y);
    return core * core + 0.035 * glow * glow * glow;
}

// The path that the sun lays on the valley's floor.
vec3 sunPath() {
    vec2 towards = sight.xy / max(-sight.z, 0.1) + vec2(0.0, 0.12);
    float path = 1.0 / (1.0 + dot(towards * towards, vec2(45.0, 16.0)));
    path *= path;
    return 0.5 * path * mix(lowColour, highColour, 0.45 * path);
}

void main() {
    vec4 colour = overlay(isWire == 1 ? light * neon() : light + surface.y * sunPath());
    fragColor = isWire == 1 ? colour : vec4(colour.rgb + dither(), 1.0) * surface.z;
}
