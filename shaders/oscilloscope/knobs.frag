// Each control is a shadow and a stack of three cylinders, with edges as soft as the lens makes them.
#include "surface.glsl"

const int SHADOW = 0, METAL = 1, BLACK = 2, COLOURED = 3;

#stage vertex
#include "controls.glsl"
#include "hash.glsl"

flat out vec2 centre, pointer;
// Its radius, and the heights of its foot and its top.
flat out vec3 shape;
flat out int material;

// For each kind of control, from the shadow up: the radius, the top and the material.
const vec3 TIERS[12] = vec3[](
    vec3(0.55, 1.6, SHADOW), vec3(0.66, 0.15, METAL), vec3(0.52, 1.1, METAL), vec3(0.34, 2.0, BLACK),
    vec3(0.55, 1.0, SHADOW), vec3(0.63, 0.14, BLACK), vec3(0.5, 0.95, BLACK), vec3(0.39, 0.99, METAL),
    vec3(1.1, 1.5, SHADOW), vec3(1.35, 0.16, METAL), vec3(0.98, 1.1, BLACK), vec3(0.52, 1.85, COLOURED)
);

void main() {
    aim();
    // All the shadows come first, and then the farthest control.
    int tier = gl_InstanceID / CONTROLS, order = gl_InstanceID % CONTROLS;
    int index = lens.eye.x > 8.0 ? order : CONTROLS - 1 - order, row = 4 * LAYOUT[index].kind + tier;
    float turned = 4.0 * random(cellKey(ivec2(index, tier / 3)) + seedKey()) - 2.0;
    centre = LAYOUT[index].centre;
    pointer = vec2(sin(turned), cos(turned));
    shape = vec3(TIERS[row].x, tier < 2 ? 0.0 : TIERS[row - 1].y, TIERS[row].y);
    material = int(TIERS[row].z);

    // The quad lies on the top, and reaches to where the foot shows. A shadow's lies on the panel.
    float z = tier == 0 ? 0.0 : shape.z;
    vec2 run = tier == 0 ? -shape.z * TO_LAMP.xy : (lens.eye.xy - centre) * (shape.z - shape.y) / (lens.eye.z - shape.y);
    vec2 middleBlurs = blurAt(depthOf(vec3(centre, z))), heading = normalize(run + 1e-6);
    float reach = shape.x + length(middleBlurs) + (tier == 0 ? 0.3 : 0.0);
    coverPoint(vec3(centre + 0.5 * run + mat2(heading, -heading.y, heading.x) * (quadCorner() * vec2(reach + 0.5 * length(run), reach)), z));
    blurs = middleBlurs;
}

#stage fragment
flat in vec2 centre, pointer;
flat in vec3 shape;
flat in int material;

// How far along a segment its nearest point to the origin is.
float nearestShare(vec2 from, vec2 run) { return clamp(-dot(from, run) / (dot(run, run) + 1e-8), 0.0, 1.0); }

float shadow(float blur) {
    vec2 from = placeAt(0.0) - centre, run = shape.z * TO_LAMP.xy;
    float share = nearestShare(from, run);
    return (0.9 - 0.3 * share) * inside(length(from + share * run) - shape.x, 0.12 + 0.25 * share + blur);
}

vec3 shade(vec3 normal, vec3 view, float sheen) {
    vec3 lit = lamp * lampAt(centre), mirrored = reflect(view, normal), toTube = normalize(vec3(-centre, 2.0));
    vec3 diffuse = lit * max(dot(normal, TO_LAMP), 0.0) + 0.05 * room + 0.12 * glow * max(dot(normal, toTube), 0.0);
    vec3 shine = 3.0 * lit * bell(2.0 * distance(mirrored, TO_LAMP)) + 0.5 * glow * bell(2.0 * distance(mirrored, toTube));
    shine += (0.5 * lit + 0.1 * room) * smoothstep(0.2, 0.9, mirrored.y);
    if (material == METAL) return 0.05 * diffuse + 0.6 * shine + (lit + 0.15 * room + 0.03) * sheen;
    return diffuse * (material == BLACK ? vec3(0.025) : 0.4 * pilot * pilot) + 0.13 * shine;
}

// These two give a normal and a sheen. Turned metal shines in two opposite wedges, and the rim is rounded.
vec4 top(vec2 p, vec3 view, float blur) {
    float away = length(p) + 1e-5, wedge = dot(p / away, normalize((TO_LAMP - view).xy));
    wedge *= wedge;
    wedge *= wedge;
    float sheen = (0.03 + 0.55 * wedge * wedge) * (1.0 + grainAt(vec2(away, 0.0), 0.012, 0.5 * blur));
    return vec4(0.9 * p / away * band(away - shape.x, 0.08, blur), 1.0, sheen);
}

// The side is fluted.
vec4 side(vec2 from, vec2 run, float blur) {
    vec2 along = normalize(run + 1e-6), across = vec2(-along.y, along.x);
    float sine = clamp(dot(from, across) / shape.x, -0.999, 0.999), cosine = sqrt(1.0 - sine * sine);
    vec2 outward = sine * across - cosine * along;
    float flute = sin(floor(20.0 * shape.x + 8.0) * atan(outward.y, outward.x)) * bell(6.0 * blur / (cosine + 0.1));
    return vec4(outward + 0.9 * flute * vec2(-outward.y, outward.x), 0.2, 0.02);
}

void main() {
    float blur = length(blurs);
    if (material == SHADOW) {
        fragColor = vec4(0.0, 0.0, 0.0, shadow(blur));
        return;
    }
    vec2 from = placeAt(shape.z) - centre, run = placeAt(shape.y) - centre - from;
    vec3 view = normalize(ray);
    float cover = inside(length(from + nearestShare(from, run) * run) - shape.x, blur), onTop = inside(length(from) - shape.x, blur);
    float index = onTop * band(dot(from, vec2(pointer.y, -pointer.x)), 0.025, blur) * smoothstep(0.3, 0.45, dot(from, pointer) / shape.x);
    vec4 surface = mix(side(from, run, blur), top(from, view, blur), onTop / (cover + 1e-4));
    vec3 light = shade(normalize(surface.xyz), view, surface.w);
    fragColor = vec4(mix(light, material == METAL ? vec3(0.0) : 0.6 * lamp * lampAt(centre) + 0.03, index), 1.0) * cover;
}
