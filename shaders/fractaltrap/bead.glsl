// One quad for each bead or gem, lit as in a jeweller's studio.
// Directions are as the eye sees them: x to the right, y up and z towards it.
#include "set.glsl"
#include "table.glsl"

#stage vertex
#include "project.glsl"

// In the bead's radii.
out vec2 within;
// The blur in the same unit, how metallic it is, how bright the lamp is there, and how much of it shows.
flat out vec4 traits;
flat out vec3 colour;
flat out vec3 lamp;
// The table's upward direction, as y and z.
flat out vec2 upward;

// Its place on the table, its radius, and its steps, as places.frag gives them.
vec4 beadAt(int index) { return texelFetch(places, ivec2(index % COLUMNS, index / COLUMNS), 0); }

// `height` is that of its middle, and `tallness` how far it reaches up the screen from there, in its radii.
void drawBead(vec4 bead, float height, float tallness, float metal) {
    aim();
    vec3 centre = vec3(bead.x, height * bead.z, -bead.y);
    Projected seen = project(centre);
    float radius = bead.z * seen.scale + 1e-6, blur = length(vec2(0.5 * seen.blur, 0.7 * pixelSize()));
    float shown = smoothstep(0.7, 1.0, radius / max(SMALLEST, 0.9 * blur));
    within = quadCorner() * (vec2(1.0, quadCorner().y > 0.0 ? tallness : 1.0) + blur / radius);
    traits = vec4(blur / radius, metal, pool(bead.xy), shown);
    lamp = towardsLamp() * lens.axes * vec3(1.0, 1.0, -1.0);
    float sine = normalize(lens.eye - centre).y;
    upward = vec2(sqrt(1.0 - sine * sine), sine);
    gl_Position = shown > 0.0 && depthOf(centre) > 0.2 ? clipPosition(seen.point + radius * within) : NOWHERE;
}

#stage fragment
#include "covering.glsl"

in vec2 within;
flat in vec4 traits;
flat in vec3 colour;
flat in vec3 lamp;
flat in vec2 upward;

// What a mirror sees: a broad light round the lamp, a strip light on each side, a dark horizon, and the lit beads below it.
float studio(vec3 way, float blur) {
    float height = dot(way.yz, upward), soft = 0.12 + 2.0 * blur;
    float broad = smoothstep(0.62 - soft, 0.8 + soft, dot(way, lamp)), strip = way.x * way.x;
    float above = clamp(0.5 + height / soft, 0.0, 1.0), below = max(-height, 0.0);
    return above * (0.05 + 0.2 * height + 1.25 * broad + 1.3 * strip * strip * strip) + 1.1 * below * (1.0 - below);
}

vec3 polished(vec3 body, float metal, vec3 normal, float blur) {
    float height = dot(normal.yz, upward), edge = 1.0 - normal.z, wrapped = 0.5 + 0.5 * dot(normal, lamp);
    float mirrored = studio(2.0 * normal.z * normal - vec3(0.0, 0.0, 1.0), blur);
    // Nacre shifts from rose in the middle to blue at the rim.
    vec3 nacre = body * (1.0 + vec3(0.7, -0.25, -0.6) * (0.25 - edge));
    vec3 pearl = nacre * (0.05 + 0.42 * wrapped * wrapped + (0.6 + edge) * mirrored);
    return mix(pearl, body * (0.12 * body + 1.6 * mirrored), metal) * clamp(0.8 + 0.9 * height, 0.06, 1.0);
}

// `outside` is the distance past its outline.
vec4 beadPixel(vec3 light, float outside) {
    return covering(light * traits.z, traits.w * clamp(0.5 - 0.6 * outside / traits.x, 0.0, 1.0));
}
