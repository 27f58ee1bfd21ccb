// Wraps the model round a lumpy dome of head.glsl, and lights its ridges. New growth glows.
#include "finish.glsl"

in vec2 place;
flat in float pixel;
flat in vec2 facing;
flat in vec3 skinMap;
flat in vec4 lumps;
flat in mat4x3 hues;
flat in vec4 fog;

const vec3 SUN = vec3(-0.42, 0.84, 0.34);
const float RIDGE_HEIGHT = 0.02;  // radii
const float CREASE = 0.3;         // the thickness at which a ridge leaves the floor
const float POLYPS = 90.0;        // across the model

// Smooth and from -1 to 1, like a sine with a period of 1, but cheaper.
vec4 wave(vec4 turns) {
    vec4 saw = 2.0 * fract(turns) - 1.0;
    return 4.0 * saw * (1.0 - abs(saw));
}

// Fine ribs that run across a ridge: of four sets of stripes, those that cross it most squarely.
float ribs(vec2 skin, vec2 slope) {
    const mat4x2 DIRECTIONS = mat4x2(1.0, 0.0, 0.707, 0.707, 0.0, 1.0, -0.707, 0.707);
    vec4 share = vec2(-slope.y, slope.x) * DIRECTIONS;
    share *= share;
    share *= share;
    share *= share;
    // On level ground all four count, and make pits.
    share += 1e-7;
    return dot(share, wave(POLYPS * skin * DIRECTIONS)) / dot(share, vec4(1.0));
}

void main() {
    vec4 swell = wave(place.xyxy * vec4(0.55, 0.6, 1.1, 1.05) + place.yxyx * vec4(0.3, -0.25, -0.5, 0.6) + lumps);
    vec2 bent = place * (1.03 + 0.025 * (swell.z + swell.y)) + 0.03 * swell.xw;
    float squared = dot(bent, bent);
    if (squared > 1.0 + 2.0 * pixel) discard;
    vec3 dome = vec3(bent, sqrt(max(1.0 - squared, 0.0) + 0.08));

    // A stereographic map keeps the ridges' shapes.
    vec3 turned = vec3(dome.x * facing.x - dome.z * facing.y, dome.y, dome.z * facing.x + dome.x * facing.y);
    float scale = skinMap.z / (1.05 + 0.94 * turned.z + 0.34 * turned.y);
    vec2 skin = skinMap.xy + scale * vec2(turned.x, 0.94 * turned.y - 0.34 * turned.z);
    vec4 coral = textureLod(relief, skin, 0.0);
    // How much of the model a pixel spans. Detail that is too fine for it evens out.
    float footprint = pixel * scale / dome.z, detail = 1.0 - smoothstep(0.014, 0.045, footprint);
    vec2 slope = (2.0 * coral.xy - 1.0) * detail;
    float rib = polyps * ribs(skin + 0.002 * slope, slope) * (1.0 - smoothstep(0.2, 0.5, POLYPS * footprint));
    // A ridge is round in section, and meets the valley's floor in a crease.
    float rise = mix(0.45, (coral.z - CREASE + 0.035 * rib) / (1.0 - CREASE), detail);
    float onRidge = clamp(0.5 + rise / (0.05 + 75.0 * footprint), 0.0, 1.0), height = sqrt(clamp(rise, 0.0, 1.0));

    vec3 shape = dome + vec3(0.2 * swell.zy, 0.0);
    vec3 normal = normalize(shape - onRidge * (2.6 - 2.0 * height) * (vec3(slope, 0.0) - dome * dot(slope, dome.xy)));
    float exposure = smoothstep(-0.15, 0.9, dot(shape, SUN)), open = smoothstep(-0.5, 0.9, place.y);
    vec2 underSun = vec2(turned.x + 0.3 * turned.y, turned.z - 0.6 * turned.y + 0.04 * height);
    float net = textureLod(caustics, lumps.xy + 0.36 * underSun, 0.0).x;
    float sun = max(0.2 + 0.8 * dot(normal, SUN), 0.0) * exposure * (0.38 + 2.8 * net * net + 0.5 * net);

    float young = (1.0 - smoothstep(0.15, 0.75, coral.w)) * onRidge, rim = 1.0 - min(normal.z, 1.0);
    vec3 valley = hues[1] * (0.05 * polyps * polyps - 0.25 * min(rise, 0.0)) * max(1.0 + 0.7 * rib, 0.0);
    vec3 albedo = mix(valley, hues[0] * (0.3 + 0.7 * height) * (1.0 + 0.13 * rib), onRidge) * (1.0 - 0.8 * young);
    vec3 light = albedo * (1.15 * sun + open * (0.02 * hues[0] + 0.3 * hues[2] * (0.6 + 0.4 * normal.y)));
    light += onRidge * (0.04 * sun * sun + hues[2] * open * (0.025 + 0.2 * rim * rim * rim * open));
    light += hues[3] * glow * young * open * (0.12 + 0.9 * height * height) * (1.0 + 0.2 * rib);

    float inside = 1.0 - RIDGE_HEIGHT * (1.0 - coral.z) * (1.0 - coral.z) * (1.0 - smoothstep(0.01, 0.03, pixel)) - sqrt(squared);
    float cover = clamp(0.5 + inside / (1.4 * pixel), 0.0, 1.0) * smoothstep(-0.6, -0.35, place.y);
    fragColor = cover * vec4(mix(sqrt(toneMap(light)), fog.rgb, fog.a * open), 1.0);
}
