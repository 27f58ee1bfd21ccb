// Finds where a pixel's ray meets one box of architecture.glsl, and how much of the pixel the box covers.
#include "air.glsl"

flat in vec4 footprint, heights, windows, glazing, floodlight, setting;
in vec3 beacon;

const float STOREY = 0.058;

// The share of a pixel on the inner side of an edge this many pixels away.
float within(float pixels) { return clamp(pixels + 0.5, 0.0, 1.0); }

// The light of the rooms at a place on a wall, which is measured in windows. `pixels` is the size of a window.
vec3 roomLight(vec2 place, vec2 pixels) {
    // Rooms blend only across the pixel that their border falls in.
    vec2 border = floor(place + 0.5), sharp = border + clamp((place - border) * max(pixels, 1.0), -0.5, 0.5);
    vec4 texel = textureLod(rooms, (sharp + windows.zw) / 256.0, 0.4 - log2(pixels.y));
    vec2 shares = mix(texel.zw, texel.xy, clamp(2.0 * pixels.x / min(pixels.y, 1.4) - 1.0, 0.0, 1.0));
    return shares.x * (0.95 * warm + 0.04) + shares.y * (0.3 * cool + vec3(0.42, 0.5, 0.45));
}

// The frames even out as they near a pixel's size.
float glassCover(vec2 inBay, vec2 pixels) {
    vec2 cover = clamp((glazing.xy - abs(inBay)) * 0.8 * pixels + 0.45, 0.0, 1.0);
    cover = mix(2.0 * glazing.xy, cover, clamp(0.6 * pixels - 1.0, 0.0, 1.0));
    return cover.x * cover.y;
}

// Seen from close by, a room has a bright ceiling, and a blind or furniture at a height of its own.
float interior(vec2 place, vec2 inBay, vec2 pixels) {
    vec2 pane = floor(vec2(2.0, 1.0) * place);
    float level = fract(dot(pane, vec2(0.377, 0.613)) * (fract(0.31 * pane.x) + 1.7)) - 0.62;
    float detail = 1.4 * inBay.y + 0.55 * within((inBay.y - 0.6 * level) * pixels.y) - 0.3;
    return 1.0 + detail * clamp(0.3 * min(pixels.x, pixels.y) - 0.8, 0.0, 1.0);
}

void main() {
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

    float along = facesX ? hit.y : hit.x, halfWall = facesX ? footprint.w : footprint.z;
    float facing = facesX ? steps.x : steps.y, density = facesX ? windows.y : windows.x;
    vec2 place = vec2((along + halfWall) * density + (facesX ? 40.0 : 0.0), y / STOREY), inBay = fract(place) - 0.5;
    vec2 windowPixels = pixels * vec2(facing / density, STOREY);

    // The two walls that show meet in a blend one pixel wide.
    float fromCorner = (enters.x - enters.y) * steps.x * steps.y * pixels, sideways = within(fromCorner);
    float glass = glassCover(inBay, windowPixels) * within((belowTop - 0.035) * pixels) *
            min(min(glazing.z, 2.0 * abs(fromCorner)), 1.0);
    float stone = 1.0 - 0.85 * glass, street = 1.0 / (1.0 + 3.5 * max(y, 0.0));
    float flood = 1.0 / (1.0 + 13.0 * max(y - heights.x, 0.0));
    float shopLight = max(1.0 - 12.0 * y, 0.0) * max(1.0 - 12.0 * y, 0.0);
    float strips = within((0.009 - halfWall + abs(along)) * pixels * facing) * min(0.04 * y * y, 0.6) +
            within((0.012 - belowTop) * pixels);
    float ribs = 1.0 + (3.4 * abs(inBay.x) - 0.85) * clamp(0.4 * windowPixels.x - 0.8, 0.0, 1.0);

    // How much each has of the sky's light, the street's and the floodlights'.
    vec3 wall = vec3((0.0025 + 0.0022 * y) * (1.0 + 1.6 * sideways) * (1.0 + glass * glazing.w),
                     setting.y * (street * street + 5.0 * shopLight) * stone * (1.0 + 0.8 * sideways),
                     mix(flood * flood * stone * ribs * (2.6 - 1.5 * sideways), 2.5 * strips, floodlight.w));
    float parapet = within((0.016 * abs(ray.y) - min(-belowTop, belowFarTop)) * pixels);
    vec3 roof = vec3(0.01, 0.008 * setting.y, 0.02 - 0.02 * floodlight.w) * (1.0 + 2.0 * parapet);
    vec3 light = mat3(cool, warm, floodlight.rgb) * mix(roof, wall, onWall);
    light += roomLight(place, windowPixels) * (onWall * glass * glazing.z * interior(place, inBay, windowPixels) *
            (0.45 + 0.55 * facing));

    light = throughAir(light, setting.w, setting.x * bell(1.3 * min(y, heights.y)));
    float away = dot(beacon.xy, beacon.xy), red = min(beacon.z * max(1.0 - away, 0.0) / (0.5 + 14.0 * away), 1.0);
    fragColor = setting.z * mix(layer(light, cover), vec4(1.0, 0.1 + 0.25 * red * red, 0.08 + 0.2 * red * red, 1.0), red);
}
