// The glyphs stand still in their rows. A drop lights each in turn, and they fade behind it.

// The floor reflects nothing above this.
const float REFLECTED_HEIGHT = 9.0;

#stage vertex
// One quad for the whole of a drop's trail, and one for its reflection.
#include "rain.glsl"

// Across the stream, and the height above the floor.
out vec2 place;
// The head's height, the trail's length, and 1 in the mirror.
flat out vec3 stream;
flat out vec2 hidden;
out vec2 blurs;
flat out vec3 colour;
flat out uint key;

const float HALF_WIDTH = 0.42;

void main() {
    if (presence(slotOf(gl_InstanceID)) == 0.0) {
        gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
        return;
    }
    aimLens();
    Drop drop = dropIn(slotOf(gl_InstanceID));
    bool mirrored = gl_InstanceID % 2 == 0;
    // A trail of any length has drained into the floor by the end of its drop's life.
    float trail = drop.trail * mix(trails, 1.0, clamp(-drop.head / drop.trail, 0.0, 1.0));
    float bottom = max(floor(drop.head), 0.0);
    float top = max(bottom, min(drop.head + trail, mirrored ? REFLECTED_HEIGHT : 1e4));

    vec2 corner = quadCorner();
    place = vec2(drop.strength > 0.0 ? corner.x * HALF_WIDTH : 0.0, corner.y < 0.0 ? bottom : top);
    vec3 point = drop.foot + vec3(place.x, mirrored ? -place.y : place.y, 0.0);
    stream = vec3(drop.head, trail, mirrored);
    blurs = blurAt(depthOf(point));
    colour = drop.colour * drop.strength;
    hidden = behindFigure(drop.foot);
    key = drop.key;
    gl_Position = throughLens(point);
}

#stage fragment
#include "font.glsl"
#include "hash.glsl"
#include "view.glsl"

in vec2 place;
flat in vec3 stream;
flat in vec2 hidden;
in vec2 blurs;
flat in vec3 colour;
flat in uint key;

const float GLYPH_HEIGHT = 0.72;
// Glyphs are drawn wider than the font has them.
const vec2 GLYPH_SCALE = vec2(0.85, 1.0) / GLYPH_HEIGHT;
// The choices of `glyphs`.
const int SIGNS = 0, BINARY = 1, HEX = 2, LETTERS = 3;
const uint GLYPH_A = 65u;

// Most rows change seldom, and a few are restless.
uint glyphIn(uint rowKey, float restlessness) {
    float changes = now() * (0.08 + 3.0 * restlessness * restlessness * restlessness) + 9.0 * restlessness;
    uint choice = scramble(rowKey + uint(int(changes)));
    uint digit = choice & 15u;
    if (glyphs == BINARY) return GLYPH_ZERO + (choice & 1u);
    if (glyphs == HEX) return digit < 10u ? GLYPH_ZERO + digit : GLYPH_A + digit - 10u;
    if (glyphs == LETTERS) return GLYPH_A + ((choice & 255u) * 26u >> 8);
    return (choice & 0x700u) == 0u ? GLYPH_ZERO + (choice & 7u) : GLYPH_FIRST_SIGN + (choice & GLYPH_SIGNS - 1u);
}

void main() {
    float row = floor(place.y), mirrored = stream.z;
    uint rowKey = key + uint(int(row)) * 0x9e3779b1u;
    vec2 chance = random2(rowKey);
    vec2 p = vec2(place.x, place.y - row - 0.5);
    float away = glyphDistance(font, glyphIn(rowKey, chance.x), p * GLYPH_SCALE);

    float behind = row + 1.0 - stream.x;
    float lit = clamp(2.0 * behind, 0.0, 1.0);
    float fade = max(1.0 - behind / stream.y, 0.0);
    float heat = max(1.0 - 0.4 * behind, 0.0);
    float sheen = max(1.0 - place.y / REFLECTED_HEIGHT, 0.0);
    lit *= mix(1.0, 0.4 * sheen * sheen, mirrored) * (1.0 - hidden.x * clamp(0.5 * (hidden.y - place.y) + 1.0, 0.0, 1.0));

    float blur = length(blurs) / GLYPH_HEIGHT + mirrored * (0.04 + 0.03 * place.y);
    float halo = (1.0 - away / FONT_REACH) * max(1.0 - 5.7 * p.x * p.x, 0.0) * (1.0 - 4.0 * p.y * p.y);
    float ink = strokeCover(away, 0.9 * FONT_WEIGHT, blur) + 0.1 * halo * halo;
#if SCAN_LINES
    ink *= 0.35 + 1.1 * bands(float(SCAN_LINES) * p.y, 0.3, float(SCAN_LINES) * length(blurs));
#endif
    vec3 light = colour * fade * (0.3 + 0.7 * fade) * (0.5 + 1.6 * chance.y) + (colour + dot(colour, vec3(0.25))) * 6.0 * heat * heat;
    fragColor = vec4(light * ink * lit, 0.0);
}
