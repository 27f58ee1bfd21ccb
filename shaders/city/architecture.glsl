// What stands on each lot, as a stack of boxes, and the quad that covers one box. For vertex shaders.
#include "air.glsl"
#include "lots.glsl"
#include "shadow-map.glsl"

// The box's middle from the eye, and half its size, in x and z.
flat out vec4 footprint;
// The heights of its foot, its top and the eye, and the slope of its roof along x.
flat out vec4 heights;
// The windows to a unit along x and z, and where they start in `rooms`.
flat out vec4 windows;
// Half a window's width and height as shares of its bay, how bright they are, and how much they reflect.
vec4 glazing;
// The floodlight's colour, and the strength of the strips of light on the corners.
vec4 floodlight;
// The mist, the street light on the walls, the opacity, and how clear the air is.
vec4 setting;
flat out uvec2 packedGlazing, packedFloodlight, packedSetting;
// The offset from the warning light on a mast, in radii of its halo, and its strength.
out vec3 beacon;
// How pale and how warm its stone is, and where the eye is on the shadow map.
flat out vec4 facade;
// The sky that a wall along the river mirrors.
out vec3 sideSky;

const int TIERS = 4;

// Upper tiers that the eye is below are hidden by lower ones, so they come first.
int tierAt(int turn, vec3 tops, float eyeHeight) {
    int below = int(dot(step(tops, vec3(eyeHeight)), vec3(1.0)));
    return turn < below ? turn : TIERS - 1 - (turn - below);
}

float least(vec4 v) { return min(min(v.x, v.y), min(v.z, v.w)); }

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

// `up` is -1 for a reflection, and `warning` is the strength of the light on a mast.
void coverBox(Box box, float up, float warning) {
    vec3 middle = seenFromEye(vec3(box.middle.x, 0.0, box.middle.y));
    vec4 xs = box.halfSize.x * vec4(-1.0, 1.0, -1.0, 1.0), zs = box.halfSize.y * vec4(-1.0, -1.0, 1.0, 1.0);
    vec4 depths = middle.z + xs * forward.x + zs * forward.y, scales = power / max(depths, 0.05);
    vec4 across = (middle.x + xs * right.x + zs * right.y) * scales;
    vec4 tops = (up * (box.top + box.slope * xs) - eye.y) * scales, feet = (up * box.foot - eye.y) * scales;
    vec2 low = vec2(least(across), horizon + least(min(tops, feet)));
    vec2 high = vec2(-least(-across), horizon - least(-max(tops, feet)));
    float margin = warning > 0.0 ? 0.06 * scales.x + 4.0 * pixelSize() : pixelSize();
    low = clamp(low - margin, -viewEdge(), viewEdge());
    high = clamp(high + margin, -viewEdge(), viewEdge());
    if (up > 0.0) trimToSkyline(low, high, int(floor(box.middle.y)));
    vec2 point = mix(low, high, 0.5 + 0.5 * quadCorner());
    beacon = vec3((point - inView(middle + vec3(0.0, box.top, 0.0))) / margin, warning * min(0.16 * scales.x / margin, 1.0));
    ray = rayThrough(point) * vec3(1.0, up, 1.0);
    if (middle.z < 0.1 || low.x >= high.x || low.y >= high.y) return;
    hazeColour = airAlong(ray);
    sideSky = airAlong(vec3(-ray.x, 0.1 + 0.6 * abs(ray.y), ray.z));
    gl_Position = clipPosition(point);
}

// A flat roof is split along z into three strips, the farthest first. Each has a penthouse or some plant on it.
Box roofBox(Box base, int strip, uint key) {
    vec4 chance = random4(key + uint(strip));
    vec2 room = base.halfSize * vec2(0.9, 0.3);
    vec2 halfSize = room * mix(vec2(0.1, 0.3), vec2(0.9, 1.0), chance.x * vec2(chance.x, 1.0));
    vec2 middle = base.middle + vec2(0.0, 2.0 * room.y * float(1 - strip)) + (2.0 * chance.yz - 1.0) * (room - halfSize);
    return Box(middle, halfSize, base.top, base.top + (chance.x > 0.7 ? 0.15 : 0.02 + 0.05 * chance.w), 0.0);
}

// Tier 3 of a tower is its mast.
Box tierBox(Building building, int tier, uint key) {
    Box box = building.base;
    if (tier == 0) return box;
    if (!building.isTower) return roofBox(box, tier - 1, key);
    vec4 shares = building.isStepped ? vec4(1.0, 0.76, 0.48, 0.0) : vec4(1.0, 0.7, 0.2, 0.0);
    // NVIDIA's compiler refuses an index that works out to -1, even in code that is never reached.
    float foot = building.tops[max(tier - 1, 0)];
    return Box(box.middle, max(box.halfSize * shares[tier], 0.007), foot, building.tops[tier], 0.0);
}

bool hasTier(Building building, int tier) {
    if (tier > 0 && building.base.slope != 0.0) return false;
    return building.exists && !(building.isTower && tier == 3 && building.tops.y < 1.9 * towers);
}

// Homes have small windows. Offices have tall ones between piers, or ribbons or whole walls of glass.
void setWindows(Building building, Box box, bool hasWindows, uint key) {
    vec4 look = random4(key);
    vec2 start = floor(vec2(256.0, 30.0) * random2(key + 1u));
    bool isOffice = look.x < (building.isTower ? 0.65 : 0.3);
    float bay = (isOffice ? 0.04 : 0.05) + 0.02 * look.y;
    windows = vec4(ceil(2.0 * box.halfSize / bay) / (2.0 * box.halfSize), start.x, start.y + (isOffice ? 130.0 : 2.0));
    vec2 officeWindow = look.z < 0.35 ? vec2(0.28, 0.4) : vec2(0.46, 0.08 + 0.38 * look.z);
    glazing.xy = isOffice ? officeWindow : vec2(0.24 + 0.1 * look.z, 0.25);
    glazing.z = hasWindows ? 4.0 + 9.0 * look.w * look.w : 0.0;
    glazing.w = isOffice ? 0.18 + 0.55 * look.y : 0.09;

    // Offices are dark metal or pale concrete. Homes range from brick to limestone.
    float shade = random(key + 7u);
    facade.xy = isOffice ? vec2(shade < 0.68 ? 0.02 + 0.12 * shade : 0.55 * shade, look.w - 0.5) : vec2(0.11 + 0.45 * shade * shade, 1.7 - 1.35 * sqrt(shade));
    facade.zw = eye.xz - shadowMapCorner(eye);
}

void setFloodlight(Building building, int tier, vec2 chance) {
    vec3 coolLight = mix(storedLight(FLOODLIGHT).rgb, vec3(0.8), 1.6 * chance.x - 0.85);
    bool isFloodlit = building.isTower && tier > 0 && (building.isStepped || chance.y < 0.45);
    bool isOutlined = building.base.slope != 0.0 || building.isTower && !building.isStepped && tier == 0 && chance.y > 0.92;
    floodlight = isFloodlit || isOutlined ? vec4(chance.x < 0.6 ? warm() + 0.06 : coolLight, isOutlined) : vec4(0.0);
}

// Draws the box of a lot whose turn it is from back to front, or with a turn of -1 only the main one.
// `reach` is how far ahead the rows end.
void drawLot(ivec2 lot, int turn, float up, float reach) {
    uint key = lotKey(lot);
    vec4 chance = random4(key + 2u);
    Building building = buildingOn(lot);
    int tier = turn >= 0 && building.isTower ? tierAt(turn, building.tops.xyz, up * eye.y) : max(turn, 0);
    Box box = tierBox(building, tier, key + 5u);
    bool isOnLowRoof = tier > 0 && !building.isTower, isMast = building.isTower && tier == 3;
    bool hasWindows = tier == 0 || (isOnLowRoof ? box.top - box.foot > 0.1 : building.isStepped && tier == 1);

    // The last rows take the colour of the haze, and then fade out. Small boxes fade sooner, to save drawing them.
    float range = distance(box.middle, eye.xz), remoteness = (float(lot.y) + 0.5 - eye.z) / reach;
    float opacity = fadeOut(0.8, 1.0, remoteness) * (isOnLowRoof ? fadeOut(12.0, 16.0, range) : 1.0);
    float clear = clearness(range) * fadeOut(0.7, 1.1, remoteness);
    float blink = 0.15 + smoothstep(0.0, 0.8, sin(1.5 * now() + 40.0 * chance.w));
    gl_Position = NOWHERE;
    if (hasTier(building, tier) && opacity > 0.0) coverBox(box, up, isMast ? blink * sqrt(clear) * lampsOn() : 0.0);

    // Outputs are set last, since each takes a register from then on.
    setLights();
    footprint = vec4(box.middle - eye.xz, box.halfSize);
    heights = vec4(box.foot, box.top, up * eye.y, box.slope);
    setWindows(building, box, hasWindows, key + 3u);
    setFloodlight(building, tier, chance.xy);
    float streetLight = 0.03 + 0.22 * chance.y * chance.y * chance.y + 0.12 * step(building.inland, 2.6) * chance.z;
    setting = vec4(mistOver(box.middle, range), streetLight * (hasWindows ? 1.0 : 0.4), opacity, clear);
    packedGlazing = packHalves(glazing);
    packedFloodlight = packHalves(floodlight);
    packedSetting = packHalves(setting);
}

// The nth of `count` columns from `first`, ordered from both ends towards the eye's, which is back to front.
int columnAt(int nth, int first, int count) {
    int leftOfEye = clamp(int(floor(eye.x)) - first, 0, count);
    return nth < leftOfEye ? first + nth : first + count - 1 - (nth - leftOfEye);
}
