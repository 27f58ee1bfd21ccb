// Each filament rises from its root and bends along the current. It is clear at the root, and ends in a bright bead.
// They are drawn from the back, so that each lies over the ones behind.

#stage vertex
#include "field.glsl"
#include "fluid.glsl"
#include "grid-point.glsl"
#include "hash.glsl"
#include "project.glsl"

const float LENGTH = 0.28;
const float RADIUS = 0.125;  // of the distance between roots
const vec3 TO_LAMP = vec3(-0.6, 0.5, -0.62);

out vec3 place;
flat out vec4 light;
flat out vec2 edge;

// Rows of a triangular lattice, from the back. `index` counts along them, and `within` is a place in that cell.
vec2 rootOf(float index, vec2 within) {
    vec2 size = 2.0 * extent();
    float columns = floor(sqrt(0.866 * ROOTS * size.x / size.y)), rows = ceil(ROOTS / columns), row = floor((index + 0.5) / columns);
    return size * vec2((index - row * columns + 0.5 * mod(row, 2.0) + within.x + 0.5 * within.y) / columns - 0.5, 0.5 - (row + within.y) / rows);
}

void main() {
    int each = FINE * 3 + 1, kind = gl_InstanceID % each;
    vec2 root = rootOf(float(gl_InstanceID / each), 0.5 * vec2(kind & 1, kind >> 1));
    vec3 chance = random3(uint(gl_InstanceID / each * 4 + kind));
    float fineness = kind == 0 ? 1.0 : 0.3, span = LENGTH * reach * stretch * (kind == 0 ? 0.96 + 0.08 * chance.x : 0.45 + 0.5 * chance.x);

    // A quadratic curve that sets out along the lean at its root, and ends along the lean where it arrives.
    vec3 atRoot = textureLod(combed, fluidPlace(root), 0.0).xyz;
    vec3 atTip = textureLod(combed, fluidPlace(root + span * atRoot.xy), 0.0).xyz;
    float rise = span * (0.3 - 0.12 * length(atRoot.xy));
    vec3 start = inWorld(root, atRoot.z), middle = inWorld(root + 0.5 * span * atRoot.xy, 0.5 * (atRoot.z + atTip.z) + 0.8 * rise);
    vec3 end = inWorld(root + 0.5 * span * (atRoot.xy + atTip.xy), atTip.z + rise);
    vec2 corner = gridPoint();
    float along = mix(0.15, 1.0, corner.x), side = 2.0 * corner.y - 1.0;
    vec3 before = mix(start, middle, along), after = mix(middle, end, along), point = mix(before, after, along);

    lens = cameraLens(aperture);
    Projected seen = project(point), tip = project(end);
    vec2 heading = normalize(project(point + 0.05 * (after - before)).point - seen.point + 1e-7);
    float spacing = sqrt(4.0 * extent().x * extent().y / ROOTS);
    float radius = RADIUS * spacing * thickness / stretch * fineness * fieldScale() * tip.scale * (0.55 + 0.6 * length(atRoot.xy));
    float blur = length(vec2(0.7 * tip.blur, 0.65 * pixelSize())), width = 1.25 * radius + blur;
    // A filament that is seen end on is drawn straight, or its strip would twist.
    vec2 chord = tip.point - project(start).point;
    heading = normalize(mix(normalize(chord + 1e-7), heading, smoothstep(3.0, 8.0, length(chord) / width)) + 1e-7);
    float beyond = corner.x == 1.0 ? 1.0 : 0.0;
    place = vec3(vec2(side * width, (along - 1.0) * length(chord) + beyond * width) / radius, corner.x);

    // Like hair, they shine where they lie across the lamp.
    float sheen = 1.0 - abs(dot(normalize(end - start), normalize(TO_LAMP + normalize(lens.eye - end))));
    vec4 own = textureLod(lights, fluidPlace(root), 0.0);
    float kept = radius / max(radius, blur);
    light = kept * vec4(own.rgb * (0.3 + 0.9 * sheen * sheen * sheen) * (0.75 + 0.5 * chance.y) * sqrt(fineness) * clearness(depthOf(end)), 0.8 * own.a);
    edge = vec2(0.5 * radius / blur, kept);
    gl_Position = depthOf(end) > 0.3 ? clipPosition(seen.point + width * (side * vec2(-heading.y, heading.x) + beyond * heading)) : NOWHERE;
}

#stage fragment
in vec3 place;       // in radii, across it and past its tip; and the share of its length
flat in vec4 light;  // and how much it hides
flat in vec2 edge;   // how steep its edge is, and how much of its light the blur leaves at the middle

void main() {
    float shaft = clamp(0.5 + edge.x * (0.35 + 0.45 * place.z - length(vec2(place.x, max(place.y, 0.0)))), 0.0, 1.0) * place.z * place.z;
    float bead = clamp(0.5 + edge.x * (1.2 - length(place.xy)), 0.0, 1.0) * edge.y;
    // Both are brightest where they are thickest, unless the blur hides it.
    float sharp = min(edge.x, 1.0), core = 1.0 / (1.0 + 2.5 * sharp * dot(place.xy, place.xy));
    float peak = max(light.r, max(light.g, light.b));
    vec3 shine = shaft * (1.0 + sharp * max(0.4 - 2.0 * place.x * place.x, -0.7)) * light.rgb;
    fragColor = vec4(shine + bead * core * (1.0 + sharp) * (1.5 * light.rgb + 0.3 * core * peak), shaft * light.a);
}
