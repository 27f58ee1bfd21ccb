// The lie of the land. In the world, the snow is at height 0 and the eye looks along z.
#include "hash.glsl"
#include "painting.glsl"

const int TREES = 72;
const float GLARE = 0.7; // paint brighter than this is a flame itself

float lens() { return focal_length * pow(extent().y, 0.6 / (focal_length * focal_length)); }
float horizon() { return horizon_level * extent().y; }
vec2 project(vec3 world) { return vec2(world.x, world.y - eye_height) * lens() / world.z + vec2(0.0, horizon()); }

float lampSide() { return random(seedKey()) < 0.5 ? -1.0 : 1.0; }

// The lamps stand on either side of the path in turn.
vec3 lamp(int index) {
    float side = index % 2 == 0 ? lampSide() : -lampSide(), widening = lamps > 1.0 ? min(extent().x, 2.0) : extent().x;
    return vec3(side * lamp_place.x * (0.13 + 0.49 * widening), 2.9, lamp_place.y + 2.2 * float(index));
}

bool hasCabin() { return cabin_depth > 0.0; }
vec3 cabin() { return vec3(lampSide() * (lamp_place.x * (0.13 + 0.49 * extent().x) - 3.3), 0.0, cabin_depth); }

// The sun or the moon stands across the path from the first lamp, this far from the middle of the view.
float skylightAside() { return -0.16 * lampSide() * extent().x; }

// Where a tree stands, and in y its height. They come from far to near, and leave an avenue open.
vec3 tree(int index) {
    vec4 dice = random4(uint(index) + seedKey());
    float far = 1.0 - float(index) / float(TREES - 1), depth = forest.x + 20.0 * far * far + 2.0 * far;
    float side = float(index % 2) * 2.0 - 1.0, spread = fract(0.382 * float(index / 2) + 0.25 * dice.x);
    float x = side * (mix(forest.y, forest.z, far) + spread * depth * 0.85 * paintExtent().x / lens());
    bool hidesCabin = depth < cabin_depth + 2.5 && abs(x / depth - cabin().x / cabin_depth) < 2.4 / cabin_depth + 1.6 / depth;
    return vec3(x, hasCabin() && hidesCabin ? 1e-3 : 4.6 + 3.8 * dice.y + 2.0 * far, depth);
}

float mistAt(float depth) { return 1.0 - exp(-max(depth - 3.0, 0.0) / visibility); }

// The light of a lamp that is this far away.
float lamplight(vec3 away) {
    float falloff = 1.0 / (1.0 + 0.16 * dot(away, away));
    return falloff * falloff * falloff;
}

// What the canvas stores for a surface with this light from the sky and the lamps. Above a half, the sky's is sunlight.
vec4 paint(float depth, vec2 light) { return vec4(sqrt(clamp(light, vec2(0.0), vec2(1.0, GLARE * GLARE))), mistAt(depth), 1.0); }
