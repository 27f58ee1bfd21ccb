// Each filament rises from its root and bends along the current. It is clear at the root, and ends in a bright bead.
// They are drawn from the back, so that each lies over the ones behind.

#stage vertex
#include "falloff.glsl"
#include "field.glsl"
#include "fluid.glsl"
#include "grid-point.glsl"
#include "hash.glsl"
#include "project.glsl"

const float LENGTH = 0.24;
const float RADIUS = 0.082;  // of the distance between roots

out vec3 place;
flat out vec4 light;
flat out vec2 edge;

// Rows of cells in a triangular lattice, from the back. `index` counts along them, and `within` is a place in that cell.
vec2 rootOf(float index, vec2 within) {
    vec2 size = 2.0 * extent();
    float columns = floor(sqrt(0.866 * ROOTS * size.x / size.y)), rows = ceil(ROOTS / columns), row = floor((index + 0.5) / columns);
    return size * vec2((index - row * columns + 0.5 * mod(row, 2.0) + within.x + 0.5 * within.y) / columns - 0.5, 0.5 - (row + within.y) / rows);
}

void main() {
    int each = FINE * 3 + 1, kind = gl_InstanceID % each;
    uint key = uint(gl_InstanceID / each * 4 + kind);
    vec3 chance = random3(key);
    // The roots are scattered, since a lattice would show as moiré.
    vec2 root = 0.97 * rootOf(float(gl_InstanceID / each), random2(key + 40000u) - vec2(0.5, 0.0));
    // Far ones are larger, though not enough to look as large.
    float size = sqrt(distanceAt(root)), fineness = kind == 0 ? 1.0 : 0.3;
    float span = LENGTH * size * reach * stretch * (kind == 0 ? 0.8 + 0.4 * chance.x : 0.45 + 0.5 * chance.x);

    // A quadratic curve that sets out along the lean at its root, and ends along the lean where it arrives.
    vec4 atRoot = textureLod(combed, fluidPlace(root), 0.0);
    vec2 atTip = textureLod(combed, fluidPlace(clamp(root + vec2(2.0, 1.0) * span / (size * size) * atRoot.xy, -0.97 * extent(), 0.97 * extent())), 0.0).xy;
    float rise = span * (0.55 - 0.4 * length(atRoot.xy));
    vec3 start = inWorld(root, atRoot.z), middle = start + vec3(0.4 * span * atRoot.x, 0.9 * rise, -0.4 * span * atRoot.y);
    vec3 end = middle + vec3(0.6 * span * atTip.x, 0.1 * rise, -0.6 * span * atTip.y);
    // They tip with the current too, or those that come towards the eye would be seen end on.
    middle.y += 0.2 * span * atRoot.y;
    end.y += span * (0.2 * atRoot.y + 0.3 * atTip.y);
    vec2 corner = gridPoint();
    float along = mix(0.15, 1.0, corner.x), side = 2.0 * corner.y - 1.0;
    vec3 before = mix(start, middle, along), after = mix(middle, end, along), point = mix(before, after, along);

    lens = cameraLens(aperture);
    Projected seen = project(point), tip = project(end);
    vec2 heading = normalize(project(point + 0.05 * (after - before)).point - seen.point + 1e-7);
    float spacing = sqrt(4.0 * extent().x * extent().y / ROOTS);
    float radius = RADIUS * spacing * thickness / stretch * fineness * size * tip.scale * (0.55 + 0.6 * length(atRoot.xy));
    float blur = length(vec2(0.7 * tip.blur, 0.65 * pixelSize())), width = 1.25 * radius + blur;
    // A filament that is seen end on is drawn straight, or its strip would twist.
    vec2 chord = tip.point - project(start).point;
    heading = normalize(mix(normalize(chord + 1e-7), heading, smoothstep(3.0, 8.0, length(chord) / width)) + 1e-7);
    float beyond = corner.x == 1.0 ? 1.0 : 0.0;
    place = vec3(vec2(side * width, (along - 1.0) * length(chord) + beyond * width) / radius, corner.x);

    // Like hair, they shine where they lie across the lamp, and most when it is behind them.
    vec3 ray = normalize(end - lens.eye);
    float sheen = 1.0 - abs(dot(normalize(end - start), toLamp())), behind = bell(vec2(3.0, 1.5) * (ray - toLamp()).xy);
    vec4 own = textureLod(lights, fluidPlace(root), 0.0);
    vec3 shine = own.rgb * (0.45 + 0.55 * atRoot.w) * (1.0 - 0.8 * behind * atRoot.w) + lampLight() * atRoot.w * behind * (0.8 + 4.0 * sheen * sheen);
    float kept = radius / max(radius, blur), shown = own.a * clearness(size * size);
    light = kept * shown * vec4(shine * (0.4 + 1.2 * chance.y * chance.y) * sqrt(fineness), 0.7);
    edge = vec2(0.5 * radius / blur, kept);
    gl_Position = depthOf(end) > 0.3 && shown > 0.01 ? clipPosition(seen.point + width * (side * vec2(-heading.y, heading.x) + beyond * heading)) : NOWHERE;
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
