// A cell as a domed, banded stone: lit from below, with a window reflected in its polish.

#stage vertex
// One quad a cell. It finds the cell's walls here, so that no pixel has to search for its neighbours.
#include "aspect.glsl"
#include "camera-lens.glsl"
#include "cells.glsl"
#include "falloff.glsl"
#include "hue.glsl"
#include "project.glsl"
#include "roles.glsl"

flat out vec3 coreHue, rimHue, lampHue;
flat out vec4 traits;
flat out vec3 gleamAt;  // the slope that mirrors the window, and the window's strength
flat out vec2 slant;    // the way to the eye, along the floor
flat out float glow;
out vec2 local;
out vec2 blurs;
out float lampLight, presence;

vec3 onFloor(vec2 place) { return vec3(place.x, 0.0, -place.y); }

float lampAt(vec2 place) { return bell((place - lamp.xy) / (lamp.z * (1.0 + 0.3 * wideness()))); }

// Stones by the lamp are warm, and those far from it are cool.
void dye(float near, vec2 chance) {
    // Few lie between, where a palette may be grey.
    float isSecond = smoothstep(0.46, 0.54, 0.75 * near + 0.7 * (chance.x - 0.5));
    float along = mix(0.25, 0.84, isSecond) + 0.16 * (chance.y - 0.5) + tone;
    coreHue = themed(hueLoop(along + 0.07), pow(mix(accentHue(), secondAccentHue(), isSecond), vec3(0.75)));
    rimHue = themed(hueLoop(along - 0.07), sqrt(coreHue) * mix(coreHue, backgroundHue(), 0.3));
    lampHue = themed(hueLoop(0.8), mix(secondAccentHue(), foregroundHue(), 0.3));
}

void main() {
    ivec2 cell = ivec2(gl_InstanceID % AROUND, gl_InstanceID / AROUND - int(growth()));
    // Before the lens, which would take registers meanwhile.
    vec4 box = outline(cell);
    lens = cameraLens(aperture);
    vec2 own = site(cell), heading = normalize(own);
    float size = SPACING * length(own), depth = depthOf(onFloor(own));
    vec3 seen = throughLens(onFloor(own)).xyw;
    gl_Position = NOWHERE;
    if (any(greaterThan(abs(seen.xy), seen.z + 1.5 * size * (1.0 + lens.power * u_zoom_scale / extent())))) return;

    float margin = 0.01 + min(length(blurAt(depth)) / size, 0.3);
    local = mix(box.xy - margin, box.zw + margin, 0.5 + 0.5 * quadCorner());
    vec2 place = own + size * times(local, heading);
    gl_Position = throughLens(onFloor(place));
    blurs = blurAt(depthOf(onFloor(place))) / size;

    float age = float(cell.y) + growth();
    presence = smoothstep(0.0, 5.0, age) * (1.0 - smoothstep(float(RINGS - 5), float(RINGS - 1), age));
    traits = random4(keyOf(cell) + 1u);
    lampLight = lampAt(place);
    float clarity = smoothstep(0.1, 1.0, traits.x + 0.25 * sin(0.13 * now() + 40.0 * traits.w) + 1.4 * (backlight - 0.5));
    glow = 0.15 + 3.2 * clarity * clarity * clarity;
    dye(lampAt(own), traits.yz);

    // The window is ahead of the camera, to the left.
    vec3 toEye = normalize(lens.eye - onFloor(own)), toWindow = normalize(lens.axes * vec3(-0.9, 0.7, 0.1));
    vec3 halfway = normalize(toEye + toWindow);
    gleamAt = vec3(over(vec2(halfway.x, -halfway.z), heading), 0.06 + 0.8 * lampAt(own));
    slant = over(vec2(toEye.x, -toEye.z), heading);
}

#stage fragment
#include "falloff.glsl"
#include "noise.glsl"

const float SHOULDER = 0.16;  // how far in from its edge the dome keeps rising

flat in mat2x4 wallX, wallY, wallAt;
flat in vec3 coreHue, rimHue, lampHue;
flat in vec4 traits;
flat in vec3 gleamAt;
flat in vec2 slant;
flat in float glow;
in vec2 local;
in vec2 blurs;
in float lampLight, presence;

// The outward slope, the distance to the walls with the corners rounded off, and the distance without.
vec4 inset() {
    const float ROUNDING = 0.3;
    const vec4 ONES = vec4(1.0);
    vec4 a = wallAt[0] - wallX[0] * local.x - wallY[0] * local.y;
    vec4 b = wallAt[1] - wallX[1] * local.x - wallY[1] * local.y;
    vec4 nearest = min(a, b);
    a = ROUNDING / max(a + ROUNDING, 0.05);
    b = ROUNDING / max(b + ROUNDING, 0.05);
    vec4 a8 = a * a, b8 = b * b;
    a8 *= a8, b8 *= b8;
    a8 *= a8, b8 *= b8;
    float total = dot(a8 + b8, ONES);
    vec2 slope = vec2(dot(a8, wallX[0]) + dot(b8, wallX[1]), dot(a8, wallY[0]) + dot(b8, wallY[1])) / total;
    float rounded = ROUNDING * (inversesqrt(sqrt(sqrt(total))) - 1.0) - gap;
    return vec4(slope, rounded, min(min(nearest.x, nearest.y), min(nearest.z, nearest.w)));
}

// Uneven layers, as agate lays them down from the walls inwards. x: how clear they are. y: the milky lines between.
vec2 bands(float depth, float blur) {
    float count = banding * (26.0 + 30.0 * traits.z), phase = count * depth + 200.0 * traits.w;
#if FINE
    phase += 0.5 * fbm(11.0 * local + 90.0 * traits.xy, 4) - 0.25;
#endif
    float layer = mix(0.5, noise(vec2(phase, 0.5 + 1.4 * local.x - local.y)), bell(0.5 * count * blur));
    float zigzag = abs(2.0 * fract(1.5 * layer + 0.9 * phase) - 1.0), sharp = bell(1.3 * count * blur);
    float milky = mix(0.16, smoothstep(0.7, 1.0, zigzag), sharp) * layer;
#if FINE
    layer += 0.4 * (noise(7.0 * phase) - 0.5) * bell(4.0 * count * blur);
    layer += 0.3 * (noise(19.0 * phase) - 0.5) * bell(11.0 * count * blur);
#endif
    return vec2(layer, milky);
}

#if FINE
// Quartz fills the middle, in grains of which a few catch the light. It averages about 1.
float crystals(float blur) {
    vec2 p = 34.0 * local, cell = floor(p) - 1.0;
    vec2 nearest = vec2(9.0, 0.0);
    for (int n = 0; n < 9; n++) {
        vec2 grain = cell + vec2(n % 3, n / 3);
        vec4 chance = random4(cellKey(ivec2(grain)) + uint(999.0 * traits.x));
        float away = distance(p, grain + chance.xy);
        if (away < nearest.x) nearest = vec2(away, 0.5 + 0.5 * sin(30.0 * chance.z + 9.0 * slant.x + dot(p - grain, chance.wz - 0.5)));
    }
    return mix(1.0, 0.45 + 0.6 * nearest.y + 2.5 * pow(nearest.y, 30.0), bell(25.0 * blur));
}
#endif

void main() {
    vec4 shape = inset();
    float blur = min(length(blurs), 0.3), share = clamp(0.5 + 0.5 * shape.w / blur, 0.0, 1.0);
    float depth = max(shape.z, 0.0), rim = max(1.0 - depth / SHOULDER, 0.0);
    vec2 tilt = normalize(vec3(shape.xy * (0.08 + 1.6 * rim * rim * rim) + 0.6 * local, 1.0)).xy;

    // The layers lie under the dome, so they slide away from the eye.
    float sunk = depth * (1.0 + dot(local, 1.1 * (traits.zw - 0.5) + 0.8 * slant));
    vec2 layers = bands(sunk, blur);
    float core = depth / (depth + 0.2), clear = 0.15 + 2.2 * layers.x * layers.x;
#if FINE
    clear = mix(clear, 0.8 * crystals(blur), smoothstep(0.0, 0.015 + blur, sunk - 0.2 - 0.2 * traits.y));
#endif
    vec3 body = mix(rimHue * rimHue, coreHue * (0.4 + 0.6 * coreHue), min(1.1 * core + 0.6 * layers.x * core, 1.0));
    float through = glow * lampLight * (0.05 + 6.5 * core * core * core);
    float leaning = dot(tilt, gleamAt.xy), daylight = gleamAt.z * (0.05 + 0.1 * leaning);
    vec3 light = body * clear * (through + daylight) + (coreHue + 0.2) * layers.y * (0.7 * through + daylight);

    // The shoulder squeezes the window's image into a thin curve.
    vec2 aside = tilt - 0.8 * gleamAt.xy;
    float fromWindow = length(aside), soft = 0.015 + fwidth(fromWindow) * blur / blurs.y;
    float window = (1.0 - smoothstep(-soft, soft, fromWindow - 0.06)) * min(0.06 / soft, 1.0) * (0.5 + 9.0 * dot(aside, gleamAt.xy));
    float graze = max(-dot(tilt, slant), 0.0);
    light += (0.3 * coreHue + 0.7) * gleamAt.z * (5.0 * window + 0.07 * bell(fromWindow / 0.2) + 0.15 * graze * graze * graze * graze);

    // The lamp shows between the stones, and grazes their edges.
    vec3 seam = lampHue * lampHue * lampLight * lampLight * lampLight;
    float stone = smoothstep(-1.0, 1.0, shape.z / blur), edge = rim * rim * rim;
    float leak = 4.0 / (1.0 + 40.0 * gap);
    light = mix(leak * seam * bell(shape.w / 0.03) * min(0.02 / blur, 1.0), light + 0.25 * seam * edge * edge, stone);
    fragColor = vec4(light * share * presence, 1.0);
}
