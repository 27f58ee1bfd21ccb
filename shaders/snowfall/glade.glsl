// The lie of the land. In the world, the eye is one unit above the snow and looks along z.
#include "canvas.glsl"
#include "hash.glsl"
#include "twilight.glsl"

const int TREES = 60;
const float GLARE = 0.7; // paint brighter than this is the flame itself

float lens() { return pow(extent().y, 0.6); }
float horizon() { return -0.36 * extent().y; }
vec2 project(vec3 world) { return vec2(world.x, world.y - 1.0) * lens() / world.z + vec2(0.0, horizon()); }

float lampSide() { return random(seedKey()) < 0.5 ? -1.0 : 1.0; }
vec3 lamp() { return vec3(lampSide() * (0.2 + 0.75 * extent().x), 2.9, 3.0); }

// Where a tree stands, and in y its height. They come from far to near, and leave an avenue open.
vec3 tree(int index) {
    vec4 dice = random4(uint(index) + seedKey());
    float far = 1.0 - float(index) / float(TREES - 1), depth = 3.7 + 20.0 * far * far + 2.0 * far;
    float side = float(index % 2) * 2.0 - 1.0, spread = fract(0.382 * float(index / 2) + 0.25 * dice.x);
    float avenue = 3.5 * (1.0 - far) + 0.3;
    return vec3(side * (avenue + spread * depth * 0.9 * extent().x / lens()), 5.0 + 3.5 * dice.y + 3.0 * far, depth);
}

float mistAt(float depth) { return 1.0 - exp(-0.085 * max(depth - 3.0, 0.0)); }

float mistLight(vec2 p) {
    vec2 away = (p - vec2(0.0, horizon() + 0.5)) / (extent() * vec2(0.9, 1.0));
    return 0.27 / (1.0 + 1.5 * dot(away, away)) - 0.025;
}

float lamplight(vec3 world) {
    vec3 away = world - lamp();
    float falloff = 1.0 / (1.0 + 0.16 * dot(away, away));
    return falloff * falloff * falloff;
}

// What the canvas stores for a surface with this light from the sky and the lamp.
vec4 paint(vec2 p, float depth, vec2 light) {
    float mist = mistAt(depth);
    return vec4(sqrt(clamp(mix(light, vec2(mistLight(p), 0.0), mist), 0.0, GLARE)), mist, 1.0);
}

vec3 skyHue() { return twilight(0.56, 0.4); }

// The flame keeps its own colour in any palette.
vec3 lampHue() { return mix(lamp_color * lamp_color, hue(0.9), 0.12); }
