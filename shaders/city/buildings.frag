// Finds where a pixel's ray meets one box of architecture.glsl, and how much of the pixel the box covers.
#include "air.glsl"
#include "shadow-map.glsl"

flat in vec4 footprint, heights, windows, facade;
flat in uvec2 packedGlazing, packedFloodlight, packedSetting;
in vec3 beacon, sideSky;

vec4 glazing() { return unpackHalves(packedGlazing); }
vec4 floodlight() { return unpackHalves(packedFloodlight); }
vec4 setting() { return unpackHalves(packedSetting); }

const float STOREY = 0.058;

// The share of a pixel on the inner side of an edge this many pixels away.
float within(float pixels) { return clamp(pixels + 0.5, 0.0, 1.0); }

// The warm and the cool light of the rooms at a place on a wall, which is measured in windows. `pixels` is the size of a window.
vec2 roomShares(vec2 place, vec2 pixels) {
    // Rooms blend only across the pixel that their border falls in.
    vec2 border = floor(place + 0.5), sharp = border + clamp((place - border) * max(pixels, 1.0), -0.5, 0.5);
    vec4 texel = textureLod(rooms, (sharp + windows.zw) / 256.0, 0.4 - log2(pixels.y));
    return mix(texel.zw, texel.xy, clamp(2.0 * pixels.x / min(pixels.y, 1.4) - 1.0, 0.0, 1.0));
}

// The frames even out as they near a pixel's size.
float glassCover(vec2 inBay, vec2 pixels) {
    vec2 cover = clamp((glazing().xy - abs(inBay)) * 0.8 * pixels + 0.45, 0.0, 1.0);
    cover = mix(2.0 * glazing().xy, cover, clamp(0.6 * pixels - 1.0, 0.0, 1.0));
    return cover.x * cover.y;
}

// Seen from close by, a room has a bright ceiling, and a blind or furniture at a height of its own.
float interior(vec2 place, vec2 inBay, vec2 pixels, vec3 normal) {
    vec2 pane = floor(vec2(2.0, 1.0) * place);
    float level = fract(dot(pane, vec2(0.377, 0.613)) * (fract(0.31 * pane.x) + 1.7)) - 0.62;
    float detail = 1.4 * inBay.y + 0.55 * within((inBay.y - 0.6 * level) * pixels.y) - 0.3;
#if HAS_FINE_DETAIL
    // The ray goes on to the ceiling or the floor, where there are rows of lamps or of desks, or else to the back wall.
    float inward = -dot(ray, normal), depth = (0.5 - inBay.y * sign(ray.y)) * inward / max(abs(ray.y), 0.01);
    float rows = smoothstep(0.1, 0.3, abs(fract(1.2 * depth + level) - 0.5));
    detail += mix(-0.15, 0.35 * sign(ray.y) + 0.3 - 0.7 * rows, within((2.5 - depth) * pixels.y * 0.1)) * clamp(0.1 * pixels.y - 0.6, 0.0, 1.0);
    detail = mix(max(detail, -0.9), -0.8, stripe(inBay.x, 0.025, 1.0 / pixels.x));
#endif
    return 1.0 + detail * clamp(0.3 * min(pixels.x, pixels.y) - 0.8, 0.0, 1.0);
}

// Glass mirrors the sky, and below that a made-up skyline. This is its share of the sky's light, and then of the sun's.
// `tilt` differs from pane to pane.
vec2 mirroredShares(vec3 normal, float along, float y, float tilt) {
    vec3 bounce = normalize(reflect(ray, normal) + vec3(0.0, 0.06 * tilt, 0.0));
    float neighbour = fract(0.618 * floor(2.3 * (along + 2.0 * dot(bounce.xz, abs(normal.zx))) + 0.3 * tilt + windows.z));
    float clear = smoothstep(-0.15, 0.15, y + 1.5 * bounce.y - 1.9 * neighbour * neighbour), graze = 1.0 - dot(bounce, normal);
    return vec2(1.0, 14.0 * nearLight(bounce, key())) * (0.22 + 0.78 * clear) * mix(glazing().w, 0.9, graze * graze * graze);
}

// Tar, gravel or pale sheeting. `place` is from the roof's middle.
float roofPaleness(vec2 place) {
    float shade = fract(0.37 * windows.z), paleness = 0.05 + 0.3 * shade * shade;
#if HAS_FINE_DETAIL
    paleness *= 0.2 + 1.6 * textureLod(mist, 0.6 * place + shade, 0.0).x;
#endif
    return paleness;
}

void main() {
    float away = dot(beacon.xy, beacon.xy), red = min(beacon.z * max(1.0 - away, 0.0) / (0.5 + 14.0 * away), 1.0);

    vec2 steps = abs(ray.xz) + 1e-6, inverse = 1.0 / steps;
    vec2 enters = (footprint.xy * sign(ray.xz) - footprint.zw) * inverse, leaves = enters + 2.0 * footprint.zw * inverse;
    bool facesX = enters.x > enters.y;
    float near = max(min(max(enters.x, enters.y), min(leaves.x, leaves.y)), 0.05), far = max(min(leaves.x, leaves.y), near);
    float pixels = 1.0 / (1.15 * pixel * near);

    // The outline: its sides, from the plan, and then its top and foot.
    float reach = dot(footprint.zw, steps.yx), aside = footprint.x * ray.z - footprint.y * ray.x;
    float cover = min(within((reach - abs(aside)) * pixels), 2.0 * reach * pixels);
    vec2 hit = near * ray.xz - footprint.xy;
    float y = heights.z + near * ray.y, belowTop = heights.y + heights.w * hit.x - y;
    float belowFarTop = belowTop + (far - near) * (heights.w * ray.x - ray.y), onWall = within(0.85 * belowTop * pixels);
    cover *= max(onWall, within(0.85 * belowFarTop * pixels)) * within((y - heights.x) * pixels);

    vec3 normal = facesX ? vec3(-sign(ray.x), 0.0, 0.0) : vec3(0.0, 0.0, -sign(ray.z));
    float toRoof = clamp((heights.y - heights.z) / ray.y, near, far);
    vec2 onMap = facade.zw + mix(toRoof * ray.xz, near * ray.xz + 0.1 * normal.xz, onWall);
    float sunlit = sunlitShare(onMap, min(y, heights.y));
    float parapet = within((0.016 * abs(ray.y) - min(-belowTop, belowFarTop)) * pixels);
    float roof = mix(roofPaleness(toRoof * ray.xz - footprint.xy), 0.1 + facade.x, parapet);

    float along = facesX ? hit.y : hit.x, halfWall = facesX ? footprint.w : footprint.z;
    float facing = facesX ? steps.x : steps.y, density = facesX ? windows.y : windows.x;
    vec2 place = vec2((along + halfWall) * density + (facesX ? 40.0 : 0.0), y / STOREY), inBay = fract(place) - 0.5;
    vec2 windowPixels = pixels * vec2(facing / density, STOREY);

    // The two walls that show meet in a blend one pixel wide.
    float fromCorner = (enters.x - enters.y) * steps.x * steps.y * pixels, sideways = within(fromCorner);
    float glass = glassCover(inBay, windowPixels) * within((belowTop - 0.035) * pixels) *
            min(min(glazing().z, 2.0 * abs(fromCorner)), 1.0);
    // Now and then a floor holds machinery, and has louvres in place of windows.
    float louvres = stripe(mod(place.y + windows.z, 23.0) - 11.5, 0.5, 1.0 / windowPixels.y) * step(0.5, y);
    glass *= 1.0 - louvres;
    float stone = 1.0 - 0.85 * glass, street = 1.0 / (1.0 + 3.5 * max(y, 0.0));
    float flood = 1.0 / (1.0 + 13.0 * max(y - heights.x, 0.0));
    float shopLight = max(1.0 - 12.0 * y, 0.0) * max(1.0 - 12.0 * y, 0.0);
    float strips = within((0.009 - halfWall + abs(along)) * pixels * facing) * min(0.04 * y * y, 0.6) +
            within((0.012 - belowTop) * pixels);
    float ribs = 1.0 + (3.4 * abs(inBay.x) - 0.85) * clamp(0.4 * windowPixels.x - 0.8, 0.0, 1.0);

    // Some walls have a recess up the middle.
    float recess = within((halfWall * (fract(0.13 * windows.z) - 0.5) - abs(along)) * pixels * facing);
    float masonry = facade.x * (0.8 + 0.2 * ribs) * (1.0 - 0.7 * louvres) * (1.0 - 0.5 * recess);

    // From here on, shares of each light are gathered, and coloured only at the end. That takes far fewer registers.
    // These are the street's lamps and the floodlights.
    vec2 lamps = vec2(setting().y * (street * street + 5.0 * shopLight) * stone * (1.0 + 0.8 * sideways),
                      mix(flood * flood * stone * ribs * (2.6 - 1.5 * sideways), 2.5 * strips, floodlight().w));
    lamps = mix(vec2(0.012 * setting().y, 0.02 - 0.02 * floodlight().w), lamps, onWall);

    // By day, the blinds of the same rooms show.
    vec2 lit = roomShares(place, windowPixels);
    float paleness = mix(roof, mix(masonry, 0.3 * (lit.x + lit.y), glass), onWall);
    vec2 mirrored = mirroredShares(normal, along, y, lit.x - lit.y) * (glass * onWall);
    lit *= onWall * glass * glazing().z * interior(place, inBay, windowPixels, normal) * (0.4 + 0.45 * facing);

    // Little of the sky reaches down into the streets.
    float open = 1.1 - 0.85 / (1.0 + 1.6 * max(min(y, heights.y), 0.0));
    vec2 towardsKey = max(-sign(ray.xz) * key().xz, 0.0);
    vec2 daylight = mix(vec2(1.0, 1.8 * max(key().y + 0.05, 0.0)), vec2(0.75 + 0.35 * sideways, 2.6 * mix(towardsKey.y, towardsKey.x, sideways)), onWall);
    daylight *= paleness * vec2(open, sunlit);

    vec3 light = (ambient() * daylight.x + keyColour() * daylight.y) * (1.0 + facade.y * mix(0.5, 1.0 - glass, onWall) * vec3(0.4, -0.06, -0.34));
    light += open * (mirrored.x * mix(ambient() * vec3(0.8, 1.4, 1.8), sideSky * vec3(0.75, 0.95, 0.95), sideways) + mirrored.y * sunlit * keyColour());
    light += lampsOn() * (warm() * (lamps.x + 0.95 * lit.x) + 0.04 * lit.x + floodlight().rgb * lamps.y + lit.y * (0.3 * cool() + vec3(0.42, 0.5, 0.45)));
    light = mix(hazeColour, throughMist(light, setting().x * bell(1.3 * min(y, heights.y))), setting().w);
    fragColor = setting().z * mix(vec4(light, 1.0) * cover, vec4(2.5, 0.03, 0.02, 1.0), red * red);
}
