// Lights the liquid: wet paint, poured in thin layers of three dyes, that mirrors a lamp on either side.

#stage vertex
#include "complex.glsl"
#include "tints.glsl"

flat out mat3 dyes;
flat out vec3 lampColour;
flat out vec2 lamp;

void main() {
    dyes = tints(0.27, 0.2, 0.06);
    lampColour = hueLoop(0.92);
    lamp = turn(2.2 + 0.6 * sin(0.04 * now()));
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"
#include "finish.glsl"

flat in mat3 dyes;
flat in vec3 lampColour;
flat in vec2 lamp;

const float RELIEF = 0.24;
const float TOP_LAYER = 0.7; // only part of one, or a vein would spread over each summit

// One layer's colour. Neighbours share a dye, and differ in strength.
vec3 pigment(float layer, float tilt) {
    vec4 dice = random4(uint(int(layer) + 99) + seedKey());
    float blend = clamp(sin(0.55 * layer) + 0.7 * (dice.x - 0.5) - 0.6 * tilt, -1.0, 1.0);
    return mix(dyes[1], blend < 0.0 ? dyes[0] : dyes[2], smoothstep(0.0, 1.0, abs(blend))) * (0.2 + 1.5 * dice.y * dice.y);
}

// Each layer pales towards its edge, where a bright vein parts it from the next.
vec3 paint(float depth, float tilt) {
    float blur = fwidth(depth) + 1e-4, across = fract(depth);
    float vein = max(1.0 - min(across, 1.0 - across) / (0.012 + blur), 0.0) * 0.012 / (0.012 + blur);
    float body = (0.3 + across * across) * min(min(across, 1.0 - across) / blur, 1.0);
    return pigment(floor(depth), tilt) * body + 5.0 * vein * lampColour;
}

// The reflection of a lamp, one unit in radius. Where it would be thinner than a pixel, it is spread and dimmed.
float gleam(vec2 fromLamp) {
    vec2 spread = 1.0 + 1.5 * fwidth(fromLamp);
    return bell(fromLamp / spread) / (spread.x * spread.y);
}

void main() {
    vec4 here = texture(liquid, gl_FragCoord.xy / u_resolution);
    vec3 normal = normalize(vec3(-RELIEF * relief * here.xy, 1.0));
    float thickness = 0.55 + 0.45 * here.z;
    float facing = dot(normal.xy, lamp), across = dot(normal.xy, vec2(-lamp.y, lamp.x));

    float lit = 0.5 + 0.5 * facing;
    vec3 light = paint((float(layers) + TOP_LAYER) * here.w, facing) * (0.25 + 3.2 * lit * lit * lit);
    float sheen = smoothstep(0.3, 0.95, facing), rim = smoothstep(0.5, 1.0, -facing);
    light += 0.35 * gloss * sheen * sheen * lampColour + 0.6 * rim * rim * dyes[2];
    light += gloss * (1.5 * lampColour + 2.5) * gleam(vec2((facing - 0.7) / 0.07, across / 0.3));
    fragColor = finish(light * thickness * thickness);
}
