// The pen and its collar. Every part is round, so each is one quad that is shaded as a cylinder or a cone.

#stage vertex
#include "studio.glsl"

const int PARTS = 10;
const vec3 PEN_AXIS = vec3(0.0, 0.0, 1.0);
const vec4 STEEL = vec4(0.5, 0.52, 0.55, 1.0), BLACK = vec4(0.012, 0.012, 0.014, 0.35), BRASS = vec4(0.75, 0.48, 0.18, 1.0);

struct Part {
    vec3 from, to;
    vec2 radii;
    vec4 material;  // its colour, and how much of a mirror it is
};

out vec3 place;
flat out vec4 shape, material;
flat out mat3 axes;
flat out vec3 light, bounce, lamp;

// From the back to the front.
Part partOf(int index, vec3 tip, vec4 ink) {
    if (index == 0) return Part(tip, tip + 0.02 * PEN_AXIS, vec2(0.0012, 0.002), STEEL);
    if (index == 1) return Part(tip + 0.018 * PEN_AXIS, tip + 0.05 * PEN_AXIS, vec2(0.004, 0.012), STEEL);
    if (index == 2) return Part(tip + 0.05 * PEN_AXIS, tip + 0.075 * PEN_AXIS, vec2(0.013, 0.016), ink);
    if (index == 3) return Part(tip + 0.075 * PEN_AXIS, tip + 0.083 * PEN_AXIS, vec2(0.028), BLACK);
    if (index == 4) return Part(tip + 0.083 * PEN_AXIS, tip + 0.115 * PEN_AXIS, vec2(0.026), BRASS);
    if (index == 5) return Part(tip + 0.115 * PEN_AXIS, tip + 0.122 * PEN_AXIS, vec2(0.021), STEEL);
    if (index == 6) return Part(tip + 0.122 * PEN_AXIS, tip + 0.22 * PEN_AXIS, vec2(0.016), BLACK);
    if (index == 7) return Part(tip + 0.22 * PEN_AXIS, tip + 0.227 * PEN_AXIS, vec2(0.017), BRASS);
    if (index == 8) return Part(tip + 0.227 * PEN_AXIS, tip + 0.255 * PEN_AXIS, vec2(0.016, 0.015), ink);
    return Part(tip + 0.255 * PEN_AXIS, tip + 0.26 * PEN_AXIS, vec2(0.015, 0.012), STEEL);
}

void main() {
    aimCamera();
    vec4 pen = staged(TIP);
    vec3 ink = inkColour(0, pen.w);
    Part part = partOf(gl_InstanceID % PARTS, pen.xyz, vec4(0.4 * ink, 0.3));
    bool isShadow = gl_InstanceID < PARTS, isEnd = quadCorner().y > 0.0;
    vec3 from = inWorld(isShadow ? shadowOf(part.from) : part.from), to = inWorld(isShadow ? shadowOf(part.to) : part.to), end = isEnd ? to : from;

    // A shadow lies on the table, and a part faces the eye.
    vec3 axis = normalize(to - from), toEye = isShadow ? vec3(0.0, 1.0, 0.0) : normalize(lens.eye - from);
    vec3 side = normalize(cross(axis, toEye)), up = cross(toEye, side);
    float blur = length(vec2(0.5, 1.0) * blurAt(max(depthOf(end), 0.1))) + (isShadow ? 0.035 * (isEnd ? part.to : part.from).z : 0.0);
    float widest = max(part.radii.x, part.radii.y), span = dot(to - from, up);
    vec2 offset = quadCorner() * (widest + blur);

    place = vec3(offset.x, offset.y + (isEnd ? span : 0.0), blur);
    shape = vec4(part.radii, span, isShadow ? 0.6 : dot(axis, toEye));
    material = isShadow ? vec4(-1.0) : part.material;
    axes = mat3(side, axis, toEye);
    lamp = inWorld(toLamp());
    light = lightAt(pen.xy) * 0.7 + 0.25;
    bounce = light * (paperColour() + 0.02);
    gl_Position = throughLens(end + offset.x * side + offset.y * up);
}

#stage fragment
#include "falloff.glsl"

in vec3 place;       // across the part and along it, as the eye sees it; and the blur
flat in vec4 shape;  // its two radii, its length as seen, and the cosine of its axis with the way to the eye
flat in vec4 material;
flat in mat3 axes;   // across it, along it, and towards the eye
flat in vec3 light, bounce, lamp;

const vec3 FILL = vec3(-0.6, 0.3, 0.74);

// What a mirror sees: the window, a soft light overhead, and the paper below.
vec3 surroundings(vec3 way) {
    float window = smoothstep(0.55, 0.9, dot(way, lamp)), overhead = smoothstep(0.6, 0.85, dot(way, vec3(0.5, 0.8, 0.33)));
    return mix(bounce, light * (0.04 + 4.0 * window + 0.9 * overhead), smoothstep(-0.15, 0.1, way.y));
}

void main() {
    float radius = mix(shape.x, shape.y, clamp(place.y / shape.z, 0.0, 1.0)), blur = place.z;
    float x = clamp(place.x / radius, -1.0, 1.0), front = sqrt(1.0 - x * x), bulge = radius * abs(shape.w) * front;
    float cover = stripe(place.x, radius, 2.0 * blur) * stripe(place.y - 0.5 * shape.z, 0.5 * shape.z + bulge, 2.0 * blur);
    if (material.a < 0.0) {
        fragColor = vec4(0.0, 0.0, 0.0, 0.6 * cover);
        return;
    }
    vec3 wall = x * axes[0] + front * cross(axes[0], axes[1]), cap = axes[1] * sign(shape.w);
    float onCap = 1.0 - smoothstep(-blur, blur, (shape.w > 0.0 ? shape.z - place.y : place.y) - bulge);
    vec3 normal = normalize(mix(wall, cap + 0.15 * x * axes[0], onCap) + 1e-5), mirrored = surroundings(reflect(-axes[2], normal));

    // A long lamp beside the camera draws a highlight down every part.
    mirrored += light * (2.4 * bell(7.0 * (x + 0.45)) + 0.7 * bell(5.0 * (x - 0.75))) * (1.0 - onCap);
    // Where the part is only a few blurs wide, its highlights even out.
    mirrored = mix(mirrored, 0.5 * light, min(1.3 * blur / radius, 0.7));

    vec3 matt = material.rgb * (light * (0.1 + 0.6 * max(dot(normal, FILL), 0.0) + max(dot(normal, lamp), 0.0)) + 0.3 * bounce);
    vec3 gloss = material.a < 1.0 ? vec3(material.a * fresnel(max(dot(normal, axes[2]), 0.0), 0.15)) : material.rgb;
    fragColor = cover * vec4(matt * (1.0 - 0.85 * material.a) + gloss * mirrored, 1.0);
}
