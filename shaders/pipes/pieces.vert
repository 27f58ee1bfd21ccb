// One quad for the piece of pipe in each cell, from back to front.
#include "piece.glsl"
#include "rolled.glsl"
#include "stage.glsl"

// Places and directions are in the piece's own axes, from the middle of its cell.
out vec3 sight;
flat out vec3 eye;
// The piece's first two axes, and the eye, in the world's axes, mirrored by lampSide().
flat out vec3 wayIn, wayOut, eyeInWorld;
// To a unit of length, or fewer where the piece is out of focus.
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
flat out vec4 coat;
flat out vec3 warm, cool;
// The light of all the tips, as a vector towards them, and the lamp's strength.
out vec4 lights;
// The haze in front of the piece. It follows the corners, so that it is continuous from piece to piece.
out vec3 haze;

const float CUT = 0.503, UNCUT = 9.0;
const float COLLAR_HALF_LENGTH = 0.11;

// From 0 to 1 after the tip has passed this far along, and back before the tail does.
float fitted(Piece piece, float along) {
    float since = piece.age - along;
    return smoothstep(0.25, 1.1, since) * smoothstep(0.25, 1.0, LIFE - 1.0 - since);
}

// Collars join an elbow to the pipe on both sides, and now and then two straight lengths.
vec3 fittingOf(Piece piece) {
    vec3 shape = vec3(0.0, 0.0, 1.0);
    Piece before = pieceIn(cellNumber(clamp(piece.cell + ivec3(piece.axes[0]), ivec3(0), GRID - 1)));
    bool followsElbow = before.bends && !before.hasBall;
    if (piece.hasBall) {
        float grown = fitted(piece, 0.3);
        if (grown > 0.0) shape.y = piece.radius * mix(0.9, 1.65, grown);
    } else if (piece.bends || followsElbow || random(piece.key) < 0.15) {
        float grown = fitted(piece, COLLAR_HALF_LENGTH), radius = mix(0.9 * piece.radius, 1.25 * piece.radius + 0.025, grown);
        if (grown > 0.0) shape = vec3(0.5 - COLLAR_HALF_LENGTH, radius, max(radius / COLLAR_HALF_LENGTH, 1.01));
    }
    return shape;
}

vec4 lightsAt(vec3 point, vec3 mirror) {
    vec3 sum = vec3(0.0);
    int head = 0;
    do {
        vec4 other = texelFetch(tips, ivec2(head, 0), 0);
        vec3 towards = other.xyz - point;
        float spread = 0.5 + dot(towards, towards);
        sum += other.w * towards * inversesqrt(spread) / spread;
    } while (++head < textureSize(tips, 0).x);
    return vec4(sum * mirror, 0.2 + 1.3 * bell(0.36 * (project(point).point - lampInView())));
}

vec4 coatOf(Piece piece) {
    int kind = piece.palettePlace < 0.52 ? 0 : piece.palettePlace < 0.82 ? 1 : 2;
    vec3 colour = texelFetch(inks, ivec2(2 + kind, 0), 0).rgb;
    // In a mix, only the last kind is enamel.
    bool isMetal = material == 0 ? kind < 2 : material == 1;
    return isMetal ? vec4(colour, 1.0) : vec4(0.5 * colour * sqrt(colour), 0.0);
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
    vec2 blur = blurAt(depthOf(piece.centre));
    pixels = 1.0 / length(vec2(max(2.0 * abs(blur.x) - 0.02, 0.0), 1.6 * blur.y));
    fitting = fittingOf(piece);
    vec3 corner = coveringCorner(piece, eye, fitting, pixels);
    sight = corner - eye;
    // The piece is read afresh, so that it does not hold registers all through that loop.
    piece = pieceIn(keepRolled(number, sorted));
    gl_Position = throughLens(piece.centre + piece.axes * corner);

    vec3 mirror = vec3(lampSide(), 1.0, 1.0);
    lights = lightsAt(pathInWorld(piece, quadCorner().x < 0.0 ? piece.from : piece.to), mirror);
    haze = steamLight(project(piece.centre + piece.axes * corner).point, warmInk(), coolInk());
    wayIn = piece.axes[0] * mirror;
    wayOut = piece.axes[1] * mirror;
    eyeInWorld = lens.eye * mirror;
    coat = coatOf(piece);
    warm = warmInk();
    cool = coolInk();
    ends = vec4(pathPoint(piece, piece.from), pathPoint(piece, piece.to));

    // An end that faces the eye is left round, to be covered by the piece that joins it.
    bool cutsIn = piece.from == 0.0 && eye.x < 0.5, cutsOut = piece.to == 1.0 && (piece.bends ? eye.y : -eye.x) < 0.5;
    tube = vec4(piece.radius, piece.bends ? piece.bendRadius : 0.0, cutsIn ? CUT : UNCUT, cutsOut ? CUT : UNCUT);
    float tipStart = 0.5 + ends.w - ends.z + max(piece.age - 1.0, 0.0);
    tip = vec3(tipStart, piece.isLast ? 1.0 - smoothstep(0.0, 1.0, piece.age) : 1.0, lens.focus);
}
