// The candles' bodies and their volumes, as blocks of glass with a filament inside. Each is the three faces that the eye can see.

#stage vertex
#include "chart.glsl"
#include "project.glsl"

// These are in the face's frame, where z points out of it.
out vec2 place, blurs;
out vec3 sight;
flat out vec3 halfSize, upward, light;
flat out float filament;

// The first choice of `style`.
const int AS_CANDLES = 0;
const float HALF_WIDTH = 0.29;

// The farthest come first: from each end of the chart, towards the candle that is nearest to the eye.
int ageInOrder(int order) {
    int nearest = clamp(int(-lens.eye.x), 0, CANDLES - 1);
    return order < nearest ? order : CANDLES - 1 - order + nearest;
}

void main() {
    setCamera();
    int face = gl_InstanceID % 3;
    bool isVolume = gl_InstanceID >= 3 * CANDLES;
    Candle candle = candleAt(ageInOrder(gl_InstanceID / 3 % CANDLES));
    float height = isVolume ? 0.5 * candle.volume + 0.01 : 0.5 * abs(candle.close - candle.open) + 0.07, width = HALF_WIDTH * max(candle.size, 0.01);
    vec3 centre = isVolume ? vec3(candle.x, WATER + height, 0.0) : vec3(candle.x, 0.5 * (candle.open + candle.close), 0.0);

    mat3 axes = face == 0 ? mat3(0, 0, 1, 0, 1, 0, 1, 0, 0) : face == 1 ? mat3(1, 0, 0, 0, 0, 1, 0, 1, 0) : mat3(1.0);
    vec3 toEye = (lens.eye - centre) * axes;
    halfSize = vec3(width, height, width) * axes;
    axes[2] *= sign(toEye.z);
    toEye.z = abs(toEye.z) - halfSize.z;
    vec3 view = normalize(toEye);
    blurs = length(blurAt(depthOf(centre))) / max(sqrt(1.0 - view.xy * view.xy), 0.12);
    place = quadCorner() * (halfSize.xy + blurs);
    sight = vec3(place, 0.0) - toEye;
    upward = vec3(0.0, 1.0, 0.0) * axes;
    light = isVolume ? 0.28 * candle.light : candle.light;
    filament = isVolume ? 0.0 : 1.0;
    bool shows = toEye.z > 0.0 && depthOf(centre) > 2.0 && (isVolume || style == AS_CANDLES);
    gl_Position = shows ? throughLens(centre + axes * vec3(place, halfSize.z)) : NOWHERE;
}

#stage fragment
#include "band.glsl"
#include "falloff.glsl"

in vec2 place, blurs;
in vec3 sight;
flat in vec3 halfSize, upward, light;
flat in float filament;

const float INDEX = 1.45, BEVEL = 0.018;

// Where a ray is after it has been mirrored between the block's sides.
vec2 folded(vec2 p) { return halfSize.xy * (1.0 - abs(mod(p / halfSize.xy + 1.0, 4.0) - 2.0)); }

// A soft line of this width round the face, which dims as the blur spreads it.
float edgeLine(vec2 p, float width) {
    vec2 spread = width + 0.6 * blurs, away = (abs(p) - halfSize.xy) / spread;
    return width * (bell(away.x) / spread.x + bell(away.y) / spread.y);
}

void main() {
    vec3 view = normalize(sight), inner = refract(view, vec3(0.0, 0.0, 1.0), 1.0 / INDEX);
    vec2 run = inner.xy * min(halfSize.z, 0.6) / -inner.z, middle = folded(place + run), back = folded(place + 2.0 * run);
    float spread = 0.05 + 0.6 * blurs.x, offAxis = length(middle * (1.0 - upward.xy));
    float along = dot(middle / halfSize.xy, upward.xy), core = filament * bell(offAxis / spread) * 0.05 / spread;
    float body = 0.05 + bell(3.2 * offAxis) * mix(0.8 - 0.5 * along, 0.85 - 0.5 * along * along, filament);
    float rim = edgeLine(place, BEVEL), facing = 0.35 + 0.65 * view.z * view.z;

    vec3 glow = light * (0.75 * body * facing + 2.5 * core + 0.6 * edgeLine(back, 0.025) + 1.2 * rim);
    glow += max(light.r, max(light.g, light.b)) * (0.22 * core + 0.07 * rim);
    fragColor = vec4(glow, 0.85 * filament) * boxCover(place, halfSize.xy, blurs);
}
