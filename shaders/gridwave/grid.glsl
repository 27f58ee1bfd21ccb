// The squares of the land, from the back to the front and from the sides to the middle, so that nearer ones
// hide the rest. Each is a facet of black glass, and then wires of neon. Define MIRRORED first, as 0 or 1.

#stage vertex
#include "dusk.glsl"
#include "valley.glsl"

#include "air.glsl"

// From the eye to the land.
out vec3 sight;
out vec3 light, wireLight;
// For a wire, the distance across it in radii and as a share of its glow. For a facet, 0, its polish and its opacity.
out vec3 surface;
// The place in the square.
out vec2 corner;
flat out int isWire;
flat out float eyeLevel;
// The direction of the middle of the sun's path, as in air.glsl, and its strength.
flat out vec3 glitter;

const float WIRE = 0.012;

vec3 nodeAt(ivec2 node) {
    float ahead = float(node.y) - fract(travelled()) + 0.5, x = float(node.x);
    float height = texelFetch(heights, node + ivec2(COLUMNS / 2, 0), 0).r;
    // The outer squares are wider, to reach the sides of a wide screen.
    float across = x * (1.0 + 0.0022 * x * x) + 0.007 * bend * ahead * ahead;
    return vec3(across, height * (1.0 - 0.55 * smoothstep(0.6, 1.0, ahead / float(ROWS))), -1.15 * ahead);
}

vec4 placed(vec3 point) { return throughShiftedLens(MIRRORED == 1 ? point * vec3(1.0, -1.0, 1.0) : point); }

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
    corner = quadCorner();
    isWire = min(part, 1);
    vec3 point = corner.y < 0.0 ? (corner.x < 0.0 ? inner : outer) : (corner.x < 0.0 ? farInner : farOuter);
    if (part > 0) point = corner.x < 0.0 ? from : to;

    sight = point - lens.eye;
    eyeLevel = lens.eye.y;
    glitter = vec3(sun_place * vec2(1.0, -0.7), 0.5 * (1.0 - 0.7 * eclipse));
    gl_Position = placed(point);
    float remoteness = clamp(-point.z / (1.15 * float(ROWS - 1)), 0.0, 1.0), near = 1.0 - remoteness;
    float mist = remoteness * remoteness / (1.0 + 0.03 * point.y * point.y), solid = smoothstep(0.0, 0.15, near);
    vec3 neon = mix(lowColour, coolColour, smoothstep(0.1, 1.5, point.y)) * (0.7 + 2.2 * near * near) * (1.0 - mist);
    float pixel = 1.5 * blurAt(max(depthOf(point), 0.1)).y, radius = length(vec2(WIRE, pixel));
    wireLight = neon * WIRE / radius;
    if (part == 0) {
        vec3 normal = float(side) * normalize(cross(farOuter - inner, farInner - outer));
        light = mix(facetLight(normal, float(side)), airGlow(sight.xy / max(-sight.z, 0.1)), mist);
        surface = vec3(0.0, (1.0 - mist) * (1.0 - smoothstep(0.1, 0.6, point.y)), solid);
        // A facet that faces away lies behind a nearer one, which hides it unless that is fading out.
        vec2 facing = float(side) * (lens.eye - outer) * mat2x3(cross(outer - inner, farInner - inner), cross(farOuter - outer, farInner - outer));
        if (MIRRORED == 0 && max(facing.x, facing.y) < 0.0 && float(first.y) < 0.8 * float(ROWS)) gl_Position = vec4(0.0);
        return;
    }

    if (MIRRORED == 1) solid *= smoothstep(0.4, 1.0, point.y);

    // A wire is a ribbon that faces the eye. One thinner than a pixel grows fainter instead.
    vec3 across = normalize(cross(to - from, sight) + 1e-6);
    float strength = part == 1 && !isMiddle ? 0.3 * smoothstep(0.9, 2.0, min(from.y, to.y)) : 1.0;
    light = wireLight * strength * solid;
    float reach = radius + GLOW * near * near;
    surface = vec3(corner.y * reach / radius, corner.y, 0.0);
    gl_Position = placed(point + corner.y * reach * sign(strength) * across);
}

#stage fragment
#include "band.glsl"
#include "falloff.glsl"
#include "overlay.glsl"

in vec3 sight;
in vec3 light, wireLight;
in vec3 surface;
in vec2 corner;
flat in int isWire;
flat in float eyeLevel;
flat in vec3 glitter;
flat in vec3 lowColour, highColour, coolColour;

float neon() {
    float core = max(1.0 - surface.x * surface.x, 0.0), glow = 1.0 - abs(surface.y);
    return core * core + 0.035 * glow * glow * glow * (POLISH == 1 ? 0.15 + 2.0 * glow * glow * glow : 1.0);
}

// The path that the sun lays on the valley's floor.
vec3 sunPath() {
    vec2 towards = sight.xy / max(-sight.z, 0.1) - glitter.xy;
    float path = 1.0 / (1.0 + dot(towards * towards, vec2(45.0, 16.0)));
    path *= path;
    return glitter.z * path * mix(lowColour, highColour, 0.45 * path);
}

vec3 facet() {
    vec3 seen = light + surface.y * sunPath();
#if PARTS == 1
    // With no quads of their own, the wires are painted along the facet's edges.
    vec2 edges = max(1.0 - (1.0 - abs(corner)) / (0.02 + 1.7 * fwidth(corner)), 0.0);
    seen += wireLight * dot(edges, edges);
#endif
#if POLISH && !MIRRORED
    // The floor mirrors the mountains, drawn out as on a wet road.
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec3 mirrored = vec3(0.0);
    for (int tap = -3; tap <= 3; tap++) mirrored += textureLod(reflection, place + vec2(0.0, 0.0012 * float(tap)), 0.0).rgb / 7.0;
    seen += 0.45 * surface.y * mirrored * mirrored;

    // A finer grid is etched in the floor, and contours in the slopes.
    vec2 fine = 2.0 * corner, blur = fwidth(fine);
    float etched = bands(fine.x, 0.014, blur.x) + bands(fine.y, 0.014, blur.y), level = 4.0 * (sight.y + eyeLevel);
    float contours = bands(level, 0.025, fwidth(level) + 1e-4) * smoothstep(1.5, 4.0, level);
    seen += (0.2 * surface.y * etched * lowColour + 0.22 * contours * coolColour) * bell(0.035 * sight.z);
#endif
    return seen;
}

void main() {
    vec4 colour = overlay(isWire == 1 && PARTS > 1 ? light * neon() : facet());
    fragColor = isWire == 1 ? colour : vec4(colour.rgb + dither(), 1.0) * surface.z;
}
