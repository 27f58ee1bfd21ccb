// The camera, and the pieces of glass and brass that lie on the paper. For vertex shaders.
#include "camera-lens.glsl"
#include "desk.glsl"

// The choices of `style`.
const int AS_CANDLES = 0, AS_BARS = 1, AS_LINE = 2;

vec3 inWorld(vec3 point) { return vec3(point.x, point.z, -point.y); }
vec3 onDesk(vec3 point) { return vec3(point.x, -point.z, point.y); }

// The whole blur at a point, from defocus and from a pixel's width.
float blurOf(vec3 point) { return length(blurAt(depthOf(inWorld(point)))); }

vec3 shadeAt(float daylight) { return lightsColour(3) * (0.008 + 0.1 * sqrt(daylight)); }
vec3 printColour() { return 0.04 + 0.32 * sqrt(lightsColour(0)); }

struct Piece {
    vec2 centre;
    // Its own x and y on the paper.
    mat2 axes;
    // Half its width, half its length, and its height.
    vec3 size;
    vec3 colour;
    bool isBrass;
    uint key;
};

// Each candle is two pieces: its wick and its body, or what the other styles have in their place.
// They are numbered for drawing: all the wicks first, and from each end of the chart towards the eye.
Piece pieceNumber(int index) {
    int order = index % CANDLES, nearest = clamp(int(behind + 1.0 - fract(marketTime()) - lens.eye.x), 0, CANDLES - 1);
    int age = order < nearest ? order : CANDLES - 1 - order + nearest;
    bool isWick = index < CANDLES;
    vec4 prices = texelFetch(market, ivec2(age, 0), 0) - texelFetch(market, ivec2(0, 1), 0).x;
    float elapsed = float(age) + fract(marketTime()), x = behind + 0.5 - elapsed;
    float grown = smoothstep(0.0, 0.5, elapsed) + 1e-3;
    uint key = uint(marketTime()) - uint(age);

    vec2 from = vec2(x, prices.x), to = vec2(x, prices.y), section = vec2(0.37, 0.62);
    if (style == AS_BARS) { from.y = prices.z; to.y = prices.w; section = vec2(0.16, 0.4); }
    if (style == AS_LINE) { from.x -= 1.0; section = vec2(0.18, 0.4); }
    if (isWick) {
        from = style == AS_CANDLES ? vec2(x, prices.z) : vec2(x, prices.y);
        to = style == AS_CANDLES ? vec2(x, prices.w) : vec2(x + (style == AS_BARS ? 0.55 : 0.0), prices.y);
        section = style == AS_LINE ? vec2(0.22, 0.48) : vec2(0.045, 0.09);
    }
    vec2 along = normalize(to - from + vec2(0.0, 1e-5));
    vec3 size = vec3(section.x, max(0.5 * distance(from, to), min(section.x, 0.22)), section.y) * vec3(grown, min(4.0 * grown, 1.0), grown);
    vec3 colour = mix(lightsColour(1), lightsColour(0), smoothstep(-0.03, 0.03, prices.y - prices.x));
    return Piece(0.5 * (from + to), mat2(along.y, -along.x, along), size, colour, isWick, key);
}
