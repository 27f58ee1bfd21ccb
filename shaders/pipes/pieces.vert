// One quad for the piece of pipe in each cell, from back to front.
#include "hue.glsl"
#include "lamplight.glsl"
#include "piece.glsl"
#include "roles.glsl"
#include "rolled.glsl"

// Every output takes a register until the end, so colours and lights are half floats. That leaves room for four waves.
// Places and directions are in the piece's own axes, from the middle of its cell.
out vec3 sight;
flat out vec3 eye;
// The piece's first two axes, and the eye, in the lamp's axes.
flat out vec3 inByLamp, outByLamp, eyeByLamp;
// To a unit of length.
flat out float pixels;
// Both ends of the path.
flat out vec4 ends;
// The radii of the tube and of its bend, which is 0 if it is straight, and how far out each end is cut off.
flat out vec4 tube;
// Its place along x, its radius and how much it is flattened.
flat out vec3 fitting;
// How far along the glowing tip begins, its strength, and the range where haze begins.
flat out vec3 tip;
// The colour, and 1 for metal or 0 for enamel.
flat out uvec2 coat;
// Red, green and blue, each of the warm ink and the cool one.
flat out uvec3 inkPairs;
// At each end: the light of all the tips, as a vector towards them in the lamp's axes, and the beam's strength.
flat out uvec4 lights;
// The haze in front of the piece. It follows the corners, so that it is continuous from piece to piece.
out float haze;
#if WEAR
// The piece's axes and its middle in the world.
flat out mat4x3 toWorld;
#endif

const float CUT = 0.503, UNCUT = 9.0;
const float COLLAR_HALF_LENGTH = 0.11;

// From 0 to 1 after the tip has passed this far along, and back before the tail does.
float fitted(Piece piece, float along) {
    float since = piece.age - along;
    return smoothstep(0.25, 1.1, since) * smoothstep(0.25, 1.0, LIFE - 1.0 - since);
}

uvec2 packHalves(vec4 values) { return uvec2(packHalf2x16(values.xy), packHalf2x16(values.zw)); }

// Collars join an elbow to the pipe on both sides, and now and then two straight lengths.
vec3 fittingOf(Piece piece) {
    vec3 shape = vec3(0.0, 0.0, 1.0);
    Piece before = pieceIn(cellNumber(clamp(piece.cell + ivec3(piece.axes[0]), ivec3(0), GRID - 1)));
    bool followsElbow = before.bends && !before.hasBall;
    if (piece.hasBall) {
        float grown = fitted(piece, 0.3);
        if (grown > 0.0) shape.y = piece.radius * mix(0.9, 1.65, grown);
    } else if (piece.bends || followsElbow || random(piece.key) < 0.09) {
        float grown = fitted(piece, COLLAR_HALF_LENGTH), radius = mix(0.9 * piece.radius, 1.25 * piece.radius + 0.025, grown);
        if (grown > 0.0) shape = vec3(0.5 - COLLAR_HALF_LENGTH, radius, max(radius / COLLAR_HALF_LENGTH, 1.01));
    }
    return shape;
}

uvec2 lightsAt(vec3 point, mat3 lamp) {
    vec3 sum = vec3(0.0);
    int head = 0;
    do {
        vec4 other = texelFetch(tips, ivec2(head, 0), 0);
        vec3 towards = other.xyz - point;
        float spread = 0.5 + dot(towards, towards);
        sum += other.w * towards * inversesqrt(spread) / spread;
    } while (++head < textureSize(tips, 0).x);
    return packHalves(vec4(sum * lamp, beam(point * lamp)));
}

vec4 coatOf(Piece piece) {
    // Most pipes are from the end of the palette, or under a theme have the accent, since an even mix looks cluttered.
    vec3 role = piece.palettePlace < 0.58 ? accentHue() : piece.palettePlace < 0.88 ? secondAccentHue() : foregroundHue();
    vec3 colour = themed(hue(1.0 - pow(max(1.0 - piece.palettePlace, 1e-3), 2.6)), role);
    vec3 metal = mix(colour * sqrt(sqrt(colour)), vec3(0.8), 0.03);
    vec3 enamel = 0.9 * colour * sqrt(colour) / (1.0 + min(colour.r, min(colour.g, colour.b)));
    // In a mix, warm and pale colours are always metal, since as enamel they turn brown and grey in the shade.
    float mixed = random(piece.pipeKey + 1u) < 0.55 ? 1.0 : smoothstep(0.3, 0.6, colour.r);
    return mix(vec4(enamel, 0.0), vec4(metal, 1.0), material == 0 ? mixed : float(material == 1));
}

// A corner of a quad that faces the eye and just covers the tube and the fitting.
vec3 coveringCorner(Piece piece, vec3 eye, vec3 fitting, float pixels) {
    vec3 middle = vec3(pathPoint(piece, 0.5 * (piece.from + piece.to)), 0.0), forward = normalize(middle - eye);
    vec2 chord = pathPoint(piece, piece.to) - pathPoint(piece, piece.from) - vec2(1e-3, 0.0);
    vec3 across = normalize(cross(forward, vec3(chord, 0.0)) + 1e-9), along = cross(across, forward);
    float range = distance(middle, eye);
    vec2 low = vec2(1e3), high = vec2(-1e3);
    for (int index = 0; index < keepRolled(fitting.y > 0.0 ? 6 : 5, sorted); index++) {
        float share = mix(piece.from, piece.to, 0.25 * float(index));
        vec3 point = vec3(pathPoint(piece, share), 0.0), axis = vec3(1.0, 0.0, 0.0);
        // Each is a ball, flattened along `axis` at an end that joins another piece.
        float radius = piece.radius + (piece.bends ? 0.008 : 0.0);
        float flatness = piece.bends || piece.to - piece.from < 1.0 ? 0.0 : 0.995;
        if (index % 4 == 0 && share == float(index / 4)) flatness = 0.995;
        if (index == 4 && piece.bends) axis = axis.yxz;
        if (index == 5) {
            point = vec3(fitting.x, 0.0, 0.0);
            radius = fitting.y;
            flatness = 1.0 - 1.0 / (fitting.z * fitting.z);
        }
        vec2 centre = vec2(dot(point - middle, along), dot(point - middle, across));
        vec2 slant = vec2(dot(axis, along), dot(axis, across));
        vec2 size = 1.01 * radius * sqrt(1.0 - flatness * slant * slant);
        float scale = range / (range + dot(point - middle, forward));
        low = min(low, (centre - size) * scale);
        high = max(high, (centre + size) * scale);
    }
    vec2 corner = mix(low, high, 0.5 + 0.5 * quadCorner()) + 0.7 * quadCorner() / pixels;
    return middle + corner.x * along + corner.y * across;
}

void main() {
    int width = textureSize(sorted, 0).x;
    int number = int(texelFetch(sorted, ivec2(gl_InstanceID % width, gl_InstanceID / width), 0).r);
    gl_Position = NOWHERE;
    if (number < 0) return;
    Piece piece = pieceIn(number);
    setCamera();
    if (depthOf(piece.centre) < 1.5) return;
    eye = (lens.eye - piece.centre) * piece.axes;
    pixels = lens.power / (1.3 * pixelSize() * depthOf(piece.centre));
    fitting = fittingOf(piece);
    vec3 corner = coveringCorner(piece, eye, fitting, pixels);
    sight = corner - eye;
    // The piece is read afresh, so that it does not hold registers all through that loop.
    piece = pieceIn(keepRolled(number, sorted));
    gl_Position = throughLens(piece.centre + piece.axes * corner);

    mat3 lamp = lampAxes();
    lights = uvec4(lightsAt(pathInWorld(piece, 0.0), lamp), lightsAt(pathInWorld(piece, 1.0), lamp));
    haze = 0.002 + 0.006 * mistiness * beam((lens.eye + lens.focus * normalize(piece.axes * sight)) * lamp);
    inByLamp = piece.axes[0] * lamp;
    outByLamp = piece.axes[1] * lamp;
    eyeByLamp = lens.eye * lamp;
#if WEAR
    toWorld = mat4x3(piece.axes[0], piece.axes[1], piece.axes[2], piece.centre);
#endif
    coat = packHalves(coatOf(piece));
    vec3 warm = texelFetch(inks, ivec2(0, 0), 0).rgb, cool = texelFetch(inks, ivec2(1, 0), 0).rgb;
    inkPairs = uvec3(packHalves(vec4(warm.r, cool.r, warm.g, cool.g)), packHalf2x16(vec2(warm.b, cool.b)));
    ends = vec4(pathPoint(piece, piece.from), pathPoint(piece, piece.to));

    // An end that faces the eye is left round, to be covered by the piece that joins it.
    bool cutsIn = piece.from == 0.0 && eye.x < 0.5, cutsOut = piece.to == 1.0 && (piece.bends ? eye.y : -eye.x) < 0.5;
    tube = vec4(piece.radius, piece.bends ? piece.bendRadius : 0.0, cutsIn ? CUT : UNCUT, cutsOut ? CUT : UNCUT);
    float tipStart = 0.5 + ends.w - ends.z + max(piece.age - 1.0, 0.0);
    tip = vec3(tipStart, piece.isLast ? 1.0 - smoothstep(0.0, 1.0, piece.age) : 1.0, lens.focus);
}
