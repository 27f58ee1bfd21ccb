// A glass tower for each candle, with the floors from its open to its close lit, and a city behind them.
// Each is the two walls that the eye can see, and they are drawn from the back.

#stage vertex
#include "chart.glsl"
#include "falloff.glsl"
#include "grid-point.glsl"
#include "project.glsl"

// Across the wall from its middle, and above the water.
out vec2 place;
out vec3 sight, mirrored;
// Half its width, its top, where the lit floors start, and where the wick does.
flat out vec4 shape;
flat out vec3 light, lamps, haze;
// The blur across and up, the share that haze hides, and a number of its own.
flat out vec4 traits;

const int BLOCKS_A_ROW = 36, BLOCKS = 2 * BLOCKS_A_ROW;

// From each end of a row towards the one that is nearest to the eye.
int ageInOrder(int order, int count, float spacing) {
    int nearest = clamp(int(-lens.eye.x / spacing + 0.5), 0, count - 1);
    return order < nearest ? order : count - 1 - order + nearest;
}

vec3 setCandle(int order) {
    int age = ageInOrder(order, CANDLES, SPACING);
    Candle candle = candleAt(age);
    float top = max(candle.open, candle.close) + 0.15, bottom = min(candle.open, candle.close) - 0.5;
    shape = style == AS_CANDLES ? vec4(0.47, top, bottom, candle.low - 0.7) : vec4(0.47, (style == AS_BARS ? candle.low : bottom) - 0.2, top, top);
    light = candle.light;
    traits.zw = vec2(0.0, float((int(marketTime()) - age) % 256));
    return vec3(candle.x, 0.0, 0.0);
}

vec3 setBlock(int order) {
    float row = float(order / BLOCKS_A_ROW), spacing = 3.1 - 0.7 * row, run = SPACING * marketTime() / spacing;
    int age = ageInOrder(order % BLOCKS_A_ROW, BLOCKS_A_ROW, spacing), number = int(run) - age;
    vec4 chance = random4(cellKey(ivec2(number, row)));
    float back = float(age) + fract(run), risen = smoothstep(0.0, 7.0, back) * smoothstep(float(BLOCKS_A_ROW), float(BLOCKS_A_ROW) - 6.0, back);
    shape = vec4(0.45 + 0.45 * chance.x, risen * (2.2 + (6.5 - 3.0 * row) * chance.y * chance.y), 99.0, 99.0);
    light = vec3(0.0);
    traits.zw = vec2(0.72 - 0.27 * row, float(number % 256));
    return vec3(12.0 - spacing * back + 0.6 * chance.z, 0.0, -24.0 + 13.0 * row + 3.0 * chance.w);
}

// `upright` is -1 for the reflection.
void drawWall(float upright) {
    aimLens(0.0);
    int tower = gl_InstanceID / 2;
    vec3 foot = tower < BLOCKS ? setBlock(tower) : setCandle(tower - BLOCKS);
    vec3 normal = gl_InstanceID % 2 == 0 ? vec3(lens.eye.x < foot.x ? -1.0 : 1.0, 0.0, 0.0) : vec3(0.0, 0.0, 1.0), across = vec3(normal.z, 0.0, -normal.x);
    foot += shape.x * normal;
    float facing = dot(normalize(lens.eye - foot), normal);
    traits.xy = blurAt(depthOf(foot)).y / vec2(max(facing, 0.08), 1.0);
    place = vec2((2.0 * gridPoint().x - 1.0) * (shape.x + 1.5 * traits.x), gridPoint().y * (shape.y + traits.y));
    vec3 point = foot + place.x * across + vec3(0.0, place.y, 0.0), ray = normalize(point - lens.eye), bounce = reflect(ray, normal);
    sight = vec3(dot(ray, across), ray.y, -dot(ray, normal));

    vec3 sky = mix(zenithLight(), horizonLight(), bell(3.0 * bounce.y)) + 0.8 * afterglowLight() * bell(3.0 * bounce.y) * smoothstep(0.5, -0.9, bounce.z);
    mirrored = sky * fresnel(facing, 0.45) * (0.08 + 0.92 * smoothstep(0.0, 7.0, place.y));
    lamps = lampLight();
    haze = 0.3 * horizonLight() + 0.015 * lamps * bell(0.6 * place.y);
    gl_Position = facing > 0.0 && shape.y > 0.0 && depthOf(foot) > 1.0 ? throughLens(point * vec3(1.0, upright, 1.0)) : NOWHERE;
}

#stage fragment
#include "covering.glsl"
#include "falloff.glsl"
#include "hash.glsl"

in vec2 place;
in vec3 sight, mirrored;
flat in vec4 shape, traits;
flat in vec3 light, lamps, haze;

const vec2 PANE = vec2(0.94 / 6.0, 0.17);

vec4 wall() {
    vec2 blur = 1.3 * traits.xy, panes = place / PANE, within = fract(panes) - 0.5;
    vec4 chance = random4(cellKey(ivec3(panes + 16.0, traits.w)));
    float sharp = clamp(1.7 - 16.0 * blur.x, 0.0, 1.0);
    vec2 clear = mix(vec2(0.85, 0.72), clamp((vec2(0.44, 0.37) - abs(within)) * PANE / blur + 0.5, 0.0, 1.0), sharp);
    float glass = clear.x * clear.y;

    // Offices are lit by the floor, and brightest at the ceiling.
    float busy = fract(0.618 * floor(panes.y) * (floor(panes.y) + traits.w) + 0.37 * traits.w);
    float office = step(chance.x, 0.025 + 0.75 * busy * busy * busy * busy) * (0.08 + 0.6 * chance.y * chance.y) * (1.0 + within.y * sharp);
    vec3 shaft = mirrored * (0.35 + glass * (0.65 + 0.35 * chance.z)) + lamps * glass * office;
    float below = shape.z - place.y;
    shaft += light * (0.12 * bell(0.8 * below) + 1.6 * stripe(place.x, 0.035, blur.x) * clamp((place.y - shape.w) / blur.y, 0.0, 1.0));

    // The lit floors are open, and their core shows behind the panes.
    float behind = place.x + shape.x * sight.x / max(sight.z, 0.3), core = bell(3.2 * behind);
    float frame = bell((shape.x - abs(place.x)) / (0.02 + blur.x)) + bell(min(shape.y - place.y, -below) / (0.03 + blur.y));
    vec3 body = light * ((0.16 + 2.1 * core) * (0.3 + 0.7 * glass) * (0.75 + 0.5 * chance.w) + 1.3 * frame) * (0.45 + 0.55 * sight.z) + 0.3 * core * core * glass * light.g + 0.5 * mirrored;

    vec3 seen = mix(shaft, body, clamp(0.5 - below / blur.y, 0.0, 1.0));
    vec2 cover = clamp((shape.xy - abs(place)) / blur + vec2(1.0, 0.5), 0.0, 1.0);
    return covering(mix(seen, haze, max(traits.z, 0.3 * bell(0.7 * place.y))), cover.x * cover.y);
}
