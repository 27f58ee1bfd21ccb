// The blocks of cast glass, with each ray followed through their insides, and the brass rods.

#stage vertex
#include "chart.glsl"

// Directions and points are in the piece's own axes, from its middle. The quad lies level with its top.
out vec3 point, sight;
out float blur, daylight;
flat out vec3 extents, colour, absorption, window;
flat out vec2 origin;
flat out int isBrass;
flat out uint key;

void main() {
    lens = cameraLens(APERTURE);
    Piece piece = pieceNumber(gl_InstanceID);
    vec3 eye = (onDesk(lens.eye) - vec3(piece.centre, 0.0)) * mat3(piece.axes);
    vec2 corner = quadCorner() * piece.size.xy, lean = (eye.xy - corner) * piece.size.z / eye.z;
    corner += quadCorner() * (max(lean * quadCorner(), 0.0) + 1.3 * blurOf(vec3(piece.centre + piece.axes * corner, 0.0)));
    vec3 placed = vec3(piece.centre + piece.axes * corner, piece.size.z);

    extents = piece.size * vec3(1.0, 1.0, 0.5);
    point = vec3(corner, extents.z);
    sight = vec3(corner, piece.size.z) - eye;
    window = toLight() * mat3(piece.axes);
    blur = blurOf(vec3(placed.xy, 0.3));
    daylight = 0.7 * daylightAt(placed.xy) + 0.3 * daylightAt(placed.xy + 1.0) + 0.02;
    colour = piece.isBrass ? pow(lightsColour(2), vec3(2.2)) : piece.colour;
    absorption = 1.3 * log2(colour + 0.004);
    origin = (piece.centre + paperShift()) * piece.axes;
    isBrass = int(piece.isBrass);
    key = piece.key;
    gl_Position = throughLens(inWorld(placed));
}

#stage fragment
#include "covering.glsl"
#include "desk.glsl"
#include "falloff.glsl"

in vec3 point, sight;
in float blur, daylight;
flat in vec3 extents, colour, absorption, window;
flat in vec2 origin;
flat in int isBrass;
flat in uint key;

const float INDEX = 1.5, BEVEL = 0.075;

// The window, a pale ceiling, and the paper below.
float roomLight(vec3 ray) {
    float facing = dot(ray, window);
    return 22.0 * smoothstep(0.9, 0.97, facing) + 0.3 * smoothstep(0.3, 1.0, facing) + 0.02 + 0.4 * smoothstep(0.0, 0.25, -ray.z) + 3.0 * smoothstep(0.88, 0.96, ray.z);
}

// Small bubbles, on a plane a little way into the glass.
float bubbles(vec2 p) {
    vec4 chance = random4(key + cellKey(ivec2(floor(6.0 * p))));
    float radius = 0.03 + 0.16 * chance.z * chance.z;
    return step(0.6, chance.w) * (1.0 - smoothstep(0.4 * radius, radius + 0.03, length(fract(6.0 * p) - 0.2 - 0.6 * chance.xy)));
}

// The ray is reflected by the walls until it meets the underside, which shows the paper and the rod.
vec3 insideLight(vec3 at, vec3 ray) {
    vec3 inverse = 1.0 / (abs(ray) + 1e-5), ahead = (extents - at * sign(ray)) * inverse;
    float travelled = min(ahead.z, 2.5);
    vec2 unfolded = (at.xy + travelled * ray.xy) / extents.xy, landed = extents.xy * (1.0 - abs(4.0 * fract(0.25 * unfolded + 0.25) - 2.0));
    vec2 soft = blur / extents.xy, bounced = smoothstep(1.0 - soft, 1.0 + soft, abs(unfolded)), fromWalls = extents.xy - abs(landed);

    float lit = 0.06 + 1.3 * bell(1.5 * (landed.x / extents.x + 0.7 * sign(window.x))) + 0.8 * bell(3.0 * (landed.y + extents.y * sign(window.y)));
    float paper = lit * (1.0 - 0.5 * ruling(5.0 * (landed + origin), 0.05, vec2(5.0 * blur))) * (1.0 - 0.85 * stripe(landed.x, 0.045, 2.0 * blur));
    paper *= (1.0 - 0.7 * bounced.x) * (1.0 - 0.5 * bounced.y);

    // The far bevels shine with the window's light, and have dark lines beside them.
    float width = 0.022 + blur, upright = abs(ahead.x - ahead.y) * abs(ray.x * ray.y) + max(ahead.x - ahead.z, 0.0);
    vec3 edges = vec3(fromWalls, upright) / width;
    edges = 0.035 / (width * (1.0 + edges * edges * edges * edges));
    paper *= smoothstep(-0.03, 0.14 + blur, min(fromWalls.x, fromWalls.y));
    float shine = dot(edges, vec3(0.9 + 0.7 * sin(2.0 * landed.y + float(key & 15u)), 1.2, 0.7));
    float air = bubbles(at.xy + 0.25 * ray.xy);
#if FINE
    air += 0.6 * bubbles(1.9 * (at.xy + 0.45 * ray.xy) + 7.0) + 0.4 * bubbles(3.1 * (at.xy + 0.1 * ray.xy) + 3.0);
#endif
    return exp2(absorption * (travelled + 0.45)) * (paper + 0.02) + (colour + 0.035) * (0.7 * shine + 0.032 * air / width);
}

void main() {
    vec3 ray = normalize(sight), inverse = 1.0 / (ray + 1e-6), middle = -point * inverse, spread = extents * abs(inverse);
    vec3 nearer = middle - spread, further = middle + spread;
    float enters = max(nearer.x, max(nearer.y, nearer.z)), leaves = min(further.x, min(further.y, further.z));

    // Halfway through the box is about where a ray at its outline comes closest.
    float bevel = min(BEVEL, min(extents.x, extents.z));
    vec3 beyond = abs(point + 0.5 * (enters + leaves) * ray) - extents + bevel;
    float away = length(max(beyond, 0.0)) + min(max(beyond.x, max(beyond.y, beyond.z)), 0.0) - bevel;
    float cover = 1.0 - smoothstep(-0.8 * blur, 0.8 * blur, away);

    vec3 at = clamp(point + enters * ray, -extents, extents);
    vec3 wave = abs(fract(vec3(0.55, 0.4, 0.7) * at.yxy + 0.4 * at.zyx + 0.37 * float(key & 63u)) - 0.5);
    vec3 facing = normalize(normalize(sign(at) * max(abs(at) - extents + bevel + blur, 0.0) + 1e-6) + 0.09 * (smoothstep(0.0, 0.5, wave) - 0.5));
    float mirrored = min(roomLight(reflect(ray, facing)), 0.3 / blur), reflectance = fresnel(-dot(ray, facing), 0.04);
    vec3 glass = mix(insideLight(at, refract(ray, facing, 1.0 / INDEX)), vec3(mirrored), reflectance);
    // The bevel that faces the window catches it.
    float glint = smoothstep(0.965 - 1.5 * blur, 1.0, dot(facing, normalize(window - ray))) * smoothstep(0.02, 0.1, 1.0 - facing.z);
    glass += glint * 0.022 / blur;
    fragColor = covering(daylight * (isBrass == 1 ? colour * (0.06 + 0.4 * min(mirrored, 0.03 / blur)) : glass), cover);
}
