// A worn stone, as a grid that runs round it and down from its top.
#include "seabed.glsl"
#include "underwater.glsl"

#stage vertex
#include "grid-point.glsl"

const int FACES = 10;

out vec3 normal;
out vec2 skin;
out float rise;
flat out vec3 mineral;

// The stone is the space inside several planes, with the edges rounded off.
void placeStone(int number) {
    vec3 stone = stoneAt(number);
    uint key = 20u * uint(number) + seedKey();
    vec4 chance = random4(key);
    vec2 angle = gridPoint() * vec2(TAU, 0.68 * PI);
    vec3 heading = vec3(sin(angle.y) * cos(angle.x), cos(angle.y), sin(angle.y) * sin(angle.x));

    float sum = 0.25;
    normal = 0.25 * heading;
    for (int face = 0; face < FACES; face++) {
        vec4 plane = random4(key + uint(face));
        vec3 outward = normalize(plane.xyz - vec3(0.499, 0.35, 0.499)) * (0.85 + 0.35 * plane.w);
        float height = max(dot(heading, outward), 0.0), cubed = height * height * height, ninth = cubed * cubed * cubed;
        sum += ninth * height;
        normal += ninth * outward;
    }
    vec3 squash = vec3(1.0, 0.55 + 0.3 * chance.x, 1.0), offset = heading * pow(sum, -0.1) * squash;
    normal = normalize(normal / squash);
    rise = offset.y + 0.25;
    skin = heading.xz / (1.0 + heading.y) * (0.2 + 0.7 * stone.z) + chance.yz;
    mineral = mix(vec3(0.3, 0.29, 0.28), vec3(0.75, 0.58, 0.42), chance.y) * (number < BOULDERS ? 0.8 : 0.35 + 1.2 * chance.w);
    placeInWater(vec3(stone.x, dunesAt(stone.xy).x, stone.y) + stone.z * vec3(offset.x, rise, offset.z));
}

#stage fragment
const vec3 ALGAE = vec3(0.13, 0.14, 0.05);

in vec3 normal;
in vec2 skin;
in float rise;
flat in vec3 mineral;

vec4 stoneLight() {
    vec4 broad = texture(mist, skin) - 0.5, fine = texture(mist, 7.3 * skin.yx) - 0.5;
#if FINE
    fine += 0.7 * (texture(mist, 19.0 * skin) - 0.5);
#endif
    vec3 facing = normalize(normal + 1.0 * broad.xyz + 0.8 * fine.xyz);
    vec3 colour = mix(mineral, ALGAE, 0.8 * smoothstep(-0.05, 0.15, broad.w + 0.6 * fine.x)) * (1.0 + 1.6 * fine.w);
    float lit = max(dot(facing, normalize(sun)), 0.0), open = smoothstep(-0.1, 0.6, rise);
    vec3 bounced = 0.13 * (0.6 * sunlight + skylight) * (0.6 - 0.5 * facing.y);
    vec3 light = 0.95 * sunlight * causticsAt(0.05 * broad.xy) * lit + (0.09 * skylight * (0.6 + 0.5 * facing.y) + bounced) * (0.2 + 0.8 * open);
    return seenThroughWater(colour * light);
}
