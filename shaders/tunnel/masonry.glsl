// The vault, from the furthest bay to the nearest. Each has three strips: the underside of its arch, the arch's face, and
// the tiled wall.
#include "constants.glsl"
#include "course.glsl"

const int SOFFIT = 0, FACE = 1, WALL = 2;

#stage vertex
#include "grid-point.glsl"

out vec3 point;
// The distance round the vault from its crown, and from 0 at the strip's near edge to 1 at its far one.
out vec2 place;
flat out int part;
out vec3 inward;
// The lantern that lights the strip most, and its share. The next gives `otherLamp`, which is only found at vertices.
flat out vec4 lamp;
out float otherLamp, clarity;
flat out float skylight;
// How many tiles or stones there are to a unit, round the vault and along it.
flat out vec2 tiling;

const vec2 TILINGS[3] = vec2[](vec2(15.0, 6.4), vec2(8.0, 8.0), vec2(26.0, 22.4));

// `up` is -1 for the reflection.
void drawVault(float up) {
    int bay = firstBay() + BAYS - 1 - gl_InstanceID / 3;
    part = gl_InstanceID % 3;
    vec2 grid = gridPoint();
    // The first and last columns go straight down to the water. In the reflection they go on, since ripples look past the shore.
    float angle = PI * (clamp(float(gridVertex().x - 1) / float(saver_grid.x - 2), 0.0, 1.0) - 0.5);
    float drop = abs(grid.x - 0.5) > 0.499 ? (up < 0.0 ? 0.45 : 0.0) - waterHeight() : 0.0;
    float radius = part == WALL ? 1.0 : part == SOFFIT ? ARCH_RADIUS : mix(ARCH_RADIUS, 1.02, grid.y);
    float arch = middleOf(bay) + 0.5 * (BAY - ARCH_DEPTH);
    // The arch before a wall hides its near end, which is left out.
    if (part == WALL) grid.y = max(grid.y, clamp(0.085 * (arch - BAY), 0.0, 0.32));
    float z = arch + (part == WALL ? (grid.y - 1.0) * (BAY - ARCH_DEPTH + 0.02) : part == SOFFIT ? grid.y * ARCH_DEPTH : 0.0);
    point = vec3(radius * sin(angle), radius * cos(angle) - drop, z);
    // The last arch is walled up, deep in the mist.
    if (gl_InstanceID == 0 && grid.y > 0.5) point.xy = vec2(0.0, waterHeight());
    place = vec2(angle + sign(angle) * drop, grid.y);
    gl_Position = projected(vec3(point.x, waterHeight() + up * (point.y - waterHeight()), z));

    inward = vec3(-sin(angle), -cos(angle), 0.0);
    clarity = clarityAt(z);
    // Arches shade the bays that have no lantern.
    int before = bay / baysALamp(), past = bay % baysALamp();
    bool isAhead = part != FACE && past > 0 && past == baysALamp() - 1;
    lamp = vec4(lampAt(before + int(isAhead)), past == 0 || (isAhead && part == SOFFIT) ? 1.0 : 0.55);
    vec3 toOther = lampAt(before + int(!isAhead)) - point;
    otherLamp = part == FACE ? 0.0 : 0.55 * max(dot(inward, toOther), 0.0) / pow(length(toOther), 3.0);
    skylight = skylightAt((bay + 1) / BAYS_A_SKYLIGHT);
    tiling = part == WALL ? TILINGS[tiles] : vec2(5.4, 1.0);
}

#stage fragment
in vec3 point;
in vec2 place;
flat in int part;
in vec3 inward;
flat in vec4 lamp;
in float otherLamp, clarity;
flat in float skylight;
flat in vec2 tiling;

vec3 surfaceNormal() { return part == FACE ? vec3(0.0, 0.0, -1.0) : inward; }

// The diffuse light of a small source, and its glint in a surface that reflects the eye's ray along `bounce`.
vec2 lightFrom(vec3 source, vec3 normal, vec3 bounce) {
    vec3 toSource = source - point;
    float nearness = inversesqrt(dot(toSource, toSource)), miss = 1.0 - dot(bounce, toSource) * nearness;
    float glint = max(1.0 - 22.0 * miss, 0.0);
    return vec2(max(dot(normal, toSource) * nearness + 0.08, 0.0) * nearness, 5.0 * glint * glint) * nearness;
}

// The diffuse light of the two nearest lanterns and the shaft of daylight, and then the lanterns' glints.
mat2x3 lighting(vec3 normal, vec3 bounce) {
    vec2 warm = lamp.w * lightFrom(lamp.xyz, normal, bounce);
    float day = lightFrom(vec3(0.25, 0.1, skylight), normal, bounce).x * bell((point.z - skylight) / 2.5);
    return mat2x3(0.9 * lampLight * (warm.x + otherLamp) + dayLight * (0.05 + 0.55 * day), lampLight * warm.y);
}

vec3 bodyColour() { return part == WALL ? 0.07 + 0.1 * dayLight : vec3(0.24, 0.22, 0.19); }

// Lets the sky in at the crown.
vec3 withSkylight(vec3 light, float blur) {
    float inset = SKYLIGHT_RADIUS - length(vec2(place.x, point.z - skylight));
    return mix(light, 1.5 * dayLight + 0.5 + 6.0 * inset, smoothstep(-blur, blur, inset));
}
