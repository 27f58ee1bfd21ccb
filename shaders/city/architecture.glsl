// What stands on each lot, as a stack of boxes, and the quad that covers one box. For vertex shaders.
#include "air.glsl"
#include "lots.glsl"

// The box's middle from the eye, and half its size, in x and z.
flat out vec4 footprint;
// The heights of its foot, its top and the eye, and the slope of its roof along x.
flat out vec4 heights;
// The windows to a unit along x and z, and where they start in `rooms`.
flat out vec4 windows;
// Half a window's width and height as shares of its bay, how bright they are, and how much more sky they reflect than the wall.
flat out vec4 glazing;
// The floodlight's colour, and the strength of the strips of light on the corners.
flat out vec4 floodlight;
// The mist, the street light on the walls, the opacity, and how clear the air is.
flat out vec4 setting;
// The offset from the warning light on a mast, in radii of its halo, and its strength.
out vec3 beacon;

const int TIERS = 4;

// Upper tiers that the eye is below are hidden by lower ones, so they come first.
int tierAt(int turn, vec3 tops, float eyeHeight) {
    int below = int(dot(step(tops, vec3(eyeHeight)), vec3(1.0)));
    return turn < below ? turn : TIERS - 1 - (turn - below);
}

// Shrinks a rectangle of the view to the part that nearer rows do not hide.
void trimToSkyline(inout vec2 low, inout vec2 high, int row) {
    float width = 2.0 * viewEdge().x / float(textureSize(skyline, 0).x), bottom = high.y;
    ivec2 columns = min(ivec2((vec2(low.x, high.x) + viewEdge().x) / width), textureSize(skyline, 0).x - 1);
    vec2 shown = vec2(1e6, -1e6);
    for (int column = columns.x; column <= columns.y; column++) {
        float top = texelFetch(skyline, ivec2(column, row - firstRow()), 0).r;
        bottom = min(bottom, top);
        if (top < high.y) shown = vec2(min(shown.x, float(column)), float(column + 1));
    }
    shown = shown * width - viewEdge().x;
    low = max(low, vec2(shown.x, bottom));
    high.x = min(high.x, shown.y);
}

// `up` is -1 for a reflection.
void coverBox(Box box, float up, bool hasBeacon) {
    vec3 middle = seenFromEye(vec3(box.middle.x, 0.0, box.middle.y));
    vec4 xs = box.halfSize.x * vec4(-1.0, 1.0, -1.0, 1.0), zs = box.halfSize.y * vec4(-1.0, -1.0, 1.0, 1.0);
    vec4 depths = middle.z + xs * forward.x + zs * forward.y, scales = power / max(depths, 0.05);
    vec4 across = (middle.x + xs * right.x + zs * right.y) * scales;
    vec4 tops = (up * (box.top + box.slope * xs) - eye.y) * scales, feet = (up * box.foot - eye.y) * scales;
    vec4 lows = min(tops, feet), highs = max(tops, feet);
    vec2 low = vec2(min(min(across.x, across.y), min(across.z, across.w)), horizon + min(min(lows.x, lows.y), min(lows.z, lows.w)));
    vec2 high = vec2(max(max(across.x, across.y), max(across.z, across.w)), horizon + max(max(highs.x, highs.y), max(highs.z, highs.w)));
    float margin = hasBeacon ? 0.06 * scales.x + 4.0 * pixelSize() : pixelSize();
    low = clamp(low - margin, -viewEdge(), viewEdge());
    high = clamp(high + margin, -viewEdge(), viewEdge());
    if (up > 0.0) trimToSkyline(low, high, int(floor(box.middle.y)));
    vec2 point = mix(low, high, 0.5 + 0.5 * quadCorner());
    beacon.xy = (point - inView(middle + vec3(0.0, box.top, 0.0))) / margin;
    ray = rayThrough(point) * vec3(1.0, up, 1.0);
    gl_Position = middle.z < 0.1 || low.x >= high.x || low.y >= high.y ? NOWHERE : clipPosition(point);
}

// Draws one box of a lot: the one whose turn it is from back to front, or with a turn of -1 only the main one.
void drawLot(ivec2 lot, int turn, float up, float reach) {
    vec4 shape = random4(lotKey(lot) + 1u), look = random4(lotKey(lot) + 2u), lights = random4(lotKey(lot) + 3u);
    Building building = buildingOn(lot);
    Box box = building.base;
    vec4 tops = building.tops;
    bool isBuilt = building.exists, isTower = building.isTower, isStepped = building.isStepped, isSloped = box.slope != 0.0;
    vec4 shares = isStepped ? vec4(1.0, 0.76, 0.48, 0.0) : vec4(1.0, isTower ? 0.7 : 0.3 + 0.3 * shape.y, 0.2, 0.0);
    int tier = turn < 0 ? 0 : tierAt(turn, tops.xyz, up * eye.y);
    if (tier > 0 && isSloped || tier > 1 && !isTower || tier == 3 && tops.y < 1.9 * towers) isBuilt = false;
    if (tier > 0 && !isTower) box.middle += (shape.zw - 0.5) * box.halfSize * 0.7;
    box.halfSize = tier == 3 ? vec2(0.007) : box.halfSize * shares[tier];
    box.foot = tier == 0 ? 0.0 : tops[tier - 1];
    box.top = tops[tier];

    bool isOffice = look.x < (isTower ? 0.65 : 0.3), hasWindows = tier == 0 || isStepped && tier == 1;
    float bay = isOffice ? 0.04 + 0.02 * look.y : 0.05 + 0.02 * look.y;
    footprint = vec4(box.middle - eye.xz, box.halfSize);
    heights = vec4(box.foot, box.top, up * eye.y, box.slope);
    windows = vec4(ceil(2.0 * box.halfSize / bay) / (2.0 * box.halfSize), floor(256.0 * lights.x), (isOffice ? 130.0 : 2.0) + floor(30.0 * lights.y));
    glazing.xy = !isOffice ? vec2(0.24 + 0.1 * look.z, 0.25) : look.z < 0.35 ? vec2(0.28, 0.4) : vec2(0.46, 0.2 + 0.15 * look.z);
    glazing.z = hasWindows ? (isTower ? 3.0 : 2.4) + 7.0 * look.w * look.w : 0.0;
    glazing.w = isOffice && hasWindows ? 0.9 : -0.65;

    vec3 colour = lights.z < 0.6 ? warm + 0.06 : mix(texelFetch(inks, ivec2(3, 0), 0).rgb, vec3(0.8), 1.6 * lights.z - 0.85);
    bool isFloodlit = isTower && tier > 0 && (isStepped || lights.w < 0.45), isOutlined = isSloped || isTower && !isStepped && tier == 0 && lights.w > 0.92;
    floodlight = vec4(colour * (isFloodlit || isOutlined ? 1.0 : 0.0), isOutlined ? 1.0 : 0.0);

    float blink = smoothstep(0.0, 0.8, sin(1.5 * now() + 40.0 * look.w));
    float range = distance(box.middle, eye.xz);
    setting.x = range * mistOver(box.middle);
    setting.y = 0.03 + 0.22 * lights.w * lights.w * lights.w + 0.2 * step(building.inland, 2.6) * look.y;
    setting.z = fadeOut(0.8, 1.0, (float(lot.y) + 0.5 - eye.z) / reach);
    setting.w = clearness(range);
    beacon.z = tier == 3 ? (0.15 + blink) * sqrt(setting.w) : 0.0;
    gl_Position = NOWHERE;
    if (isBuilt) coverBox(box, up, tier == 3);
}

// The nth of `count` columns from `first`, ordered from both ends towards the eye's, which is back to front.
int columnAt(int nth, int first, int count) {
    int leftOfEye = clamp(int(floor(eye.x)) - first, 0, count);
    return nth < leftOfEye ? first + nth : first + count - 1 - (nth - leftOfEye);
}
