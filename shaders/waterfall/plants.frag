// Ferns on the near boulders, and ferns, bushes and hanging creepers on the cliff. Each plant has FERN_LEAVES leaves.

#stage vertex
#include "boulders.glsl"
#include "constants.glsl"
#include "foliage.glsl"

flat out vec3 normal;
flat out float range, green, paleness;

// A leaf of a rounded mass with this half-width and half-height.
void drawBushLeaf(vec3 root, vec2 size, vec4 dice) {
    vec4 clump = random4(uint(gl_InstanceID / 22));
    vec3 offset = 1.7 * (clump.xyz - 0.5) + 0.75 * (dice.xyz - 0.5);
    vec3 point = root + size.xyx * (offset + vec3(0.0, 0.0, 0.4));
    range = eye.z - point.z;
    normal = offset + dice.zxy - vec3(0.5, 0.0, 0.0);
    float angle = 5.0 * (dice.w - 0.5);
    drawLeaf(project(point), (0.16 + 0.005 * range) * lens() / range * vec2(sin(angle), -cos(angle)), 3.6, 0.3);
}

void main() {
    int plant = gl_InstanceID / FERN_LEAVES, leaf = gl_InstanceID % FERN_LEAVES;
    uint key = scramble(uint(plant) + seedKey());
    vec4 kind = random4(key), dice = random4(uint(gl_InstanceID));
    vec2 spot = random2(key);
    float side = plant % 2 == 0 ? 1.0 : -1.0, aside = 0.8 + 0.75 * eye.z * spot.x * (0.45 + 0.55 * spot.x);
    // The lowest plants keep clear of the water that spreads over the ledges.
    float level = min(1.15 * spot.y, 1.0), spread = 0.62 * max(apron.x - level, 0.0) * fall_height;
    vec3 root = vec3(side * (lip + aside + spread + 0.8), 0.0, 0.0);
    root.y = mix(0.8, skyline(root.x) - 0.3, level);
    root.z = wallAt(root.xy) + 0.3;
    float size = (1.3 + 1.0 * kind.y) * (0.4 + 0.017 * eye.z);
    bool isNear = plant < NEAR_BOULDERS;
    if (isNear) {
        vec4 ball = boulder(plant);
        root = ball.xyz + ball.w * vec3(0.5 * side, 0.55, -0.3);
        size = 1.5 * ball.w * step(0.2 * eye.y, ball.w);
    }
    green = 0.6 + 0.4 * kind.z;
    paleness = (0.45 + 0.55 * kind.w) * (0.7 + 0.3 * dice.w);

    if (isNear || kind.x < 0.3) {
        float along = float(leaf % FROND_LEAVES) / float(FROND_LEAVES);
        range = eye.z - root.z - size * along * 0.7 * random(key + uint(leaf / FROND_LEAVES));
        normal = vec3(0.15 * float(leaf / FROND_LEAVES - 3) + 0.5 * (dice.x - 0.5), 0.3 + along, 0.5);
        drawFernLeaf(project(root), size * lens() / range, leaf, key);
    } else {
        bool hangs = kind.x > 0.75 && level > 0.4;
        drawBushLeaf(root - vec3(0.0, hangs ? size : 0.0, 0.0), size * (hangs ? vec2(0.35, 1.4) : vec2(0.8, 0.55)), dice);
    }
    bool isBare = !isNear && (range < 6.0 || noise(0.2 * root.xy + 20.0 * u_seed) < level * (1.0 - level) * (1.2 + 12.0 / (3.0 + aside)));
    gl_Position = isBare ? vec4(0.0) : painted(unproject(place, range));
}

#stage fragment
#include "leaf.glsl"
#include "surface.glsl"

flat in vec3 normal;
flat in float range, green, paleness;

void main() {
    if (leafCover() < 0.3) discard;
    keepSurface(normal + vec3(0.0, 0.25 * leafPlace.x, 0.01), green, paleness * (0.6 + 0.4 * leafPlace.y), range);
}
