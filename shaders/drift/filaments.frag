// Each filament rises from its root and bends along the current. It is clear at the root, and glows at its round tip.
// A strip holds a tuft of them. They are drawn from the back, so that each lies over the ones behind.

const float STRANDS = 4.0;  // in a tuft

#stage vertex
#include "falloff.glsl"
#include "field.glsl"
#include "fluid.glsl"
#include "grid-point.glsl"
#include "hash.glsl"
#include "project.glsl"

const float LENGTH = 0.46;
const float RADIUS = 0.075;  // of the distance between roots

out vec3 place;
flat out vec4 light;
flat out vec3 tuft;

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
    vec2 root = 0.97 * rootOf(float(gl_InstanceID / each), 0.7 * random2(key + 40000u) - vec2(0.35, 0.0));
    // Far ones are larger, though not enough to look as large.
    float size = sqrt(distanceAt(root)), fineness = kind == 0 ? 1.0 : 0.4;
    float span = LENGTH * size * reach * stretch * (kind == 0 ? 0.8 + 0.4 * chance.x : 0.45 + 0.5 * chance.x);

    // A quadratic curve that sets out along the lean at its root, and ends along the lean where it arrives.
    vec4 atRoot = textureLod(combed, fluidPlace(root), 0.0);
    vec2 atTip = textureLod(combed, fluidPlace(clamp(root + vec2(2.0, 1.0) * span / (size * size) * atRoot.xy, -0.97 * extent(), 0.97 * extent())), 0.0).xy;
    float rise = span * (0.4 - 0.3 * length(atRoot.xy));
    vec3 start = inWorld(root, atRoot.z), middle = start + vec3(0.4 * span * atRoot.x, 0.9 * rise, -0.4 * span * atRoot.y);
    vec3 end = middle + vec3(0.6 * span * atTip.x, 0.1 * rise, -0.6 * span * atTip.y);
    // They tip with the current too, or those that come towards the eye would be seen end on.
    middle.y += 0.2 * span * atRoot.y;
    end.y += span * (0.2 * atRoot.y + 0.3 * atTip.y);
    vec2 corner = gridPoint();
    float along = mix(0.2, 1.0, corner.x), side = 2.0 * corner.y - 1.0;
    vec3 before = mix(start, middle, along), after = mix(middle, end, along), point = mix(before, after, along);

    lens = cameraLens(aperture);
    Projected seen = project(point), tip = project(end);
    vec2 heading = normalize(project(point + 0.05 * (after - before)).point - seen.point + 1e-7);
    float spacing = sqrt(4.0 * extent().x * extent().y / ROOTS);
    float sharp = RADIUS * spacing * thickness / stretch * fineness * size * tip.scale;
    float blur = length(vec2(0.5 * tip.blur, pixelSize())), radius = max(sharp, 1.3 * blur), width = STRANDS * radius;
    // A tuft that is seen end on is drawn straight, and fades, or its strip would twist.
    vec2 chord = tip.point - project(start).point;
    heading = normalize(mix(normalize(chord + 1e-7), heading, smoothstep(2.0, 7.0, length(chord) / width)) + 1e-7);
    float beyond = corner.x == 1.0 ? 1.0 : 0.0;
    place = vec3(vec2(side * width, (along - 1.0) * length(chord) + beyond * radius) / radius, corner.x);

    // Like hair, they shine where they lie across the lamp, and most when it is behind them.
    vec3 ray = normalize(end - lens.eye);
    float sheen = 1.0 - abs(dot(normalize(end - start), toLamp())), behind = bell(vec2(3.0, 1.5) * (ray - toLamp()).xy);
    vec4 own = textureLod(lights, fluidPlace(root), 0.0);
    vec3 shine = own.rgb * (0.65 + 0.35 * atRoot.w) * (1.0 - 0.4 * behind * atRoot.w) + lampLight() * atRoot.w * behind * (0.4 + 2.0 * sheen * sheen);
    float kept = sqrt(sharp / radius), shown = own.a * clearness(size * size) * smoothstep(2.0, 8.0, length(chord) / (STRANDS * sharp));
    light = vec4(shine * (0.75 + 0.5 * chance.y), kept * (shown - 0.05));
    tuft = vec3(min(0.6 * radius / blur, 1.6), length(chord) / radius, chance.z);
    gl_Position = depthOf(end) > 0.3 && shown > 0.05 ? clipPosition(seen.point + width * side * vec2(-heading.y, heading.x) + radius * beyond * heading) : NOWHERE;
}

#stage fragment
in vec3 place;       // in radii, across the tuft and past its tip; and the share of its length
flat in vec4 light;  // and how much it hides
flat in vec3 tuft;   // how steep its edges are, its length in radii, and a random number

void main() {
    float strand = floor(0.5 * (place.x + STRANDS)), shortfall = fract(tuft.z * (strand + 2.0) + 0.38 * strand);
    vec2 fromTip = vec2(place.x + STRANDS - 2.0 * strand - 1.0, place.y + 0.5 * shortfall * tuft.y);
    float past = max(fromTip.y, 0.0), squared = fromTip.x * fromTip.x + past * past;
    float tip = 1.0 / (1.0 + 0.06 * fromTip.y * fromTip.y);
    float cover = clamp(tuft.x * (1.0 - squared), 0.0, 1.0) * place.z * light.a * (0.75 + 0.3 * tip);
    vec3 shine = light.rgb * (0.9 + 2.2 * tip) * (1.15 - 0.5 * shortfall) + 0.2 * tip * (light.r + light.g + light.b);
    fragColor = cover * vec4(cover * shine, 1.0);
}
