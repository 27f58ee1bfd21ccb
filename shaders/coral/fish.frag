// Small fish, in schools that cross the open water.

#stage vertex
#include "reef.glsl"
#include "rotate.glsl"

const int SCHOOLS = 3;

// From -1 at the tail to 1 at the nose, in the same units across.
out vec2 place;
flat out float pixel;
flat out float beat;
flat out vec3 back;
flat out vec3 flank;

void main() {
    int school = gl_InstanceID % SCHOOLS;
    uint key = uint(gl_InstanceID) + seedKey();
    vec4 chance = random4(key);
    float side = school == 1 ? 1.0 : -1.0, nearness = (0.55 + 0.25 * float(school)) * (0.7 + 0.5 * chance.z);
    // They turn back only beyond the screen's edges.
    float lap = stageExtent().x + 0.3, speed = 0.05 + 0.017 * float(school);
    float swum = speed * now() + 9.0 * random(seedKey() + uint(school)) + 0.55 * (chance.x + chance.w) + 0.04 * sin(0.4 * now() + 9.0 * chance.y);
    float x = side * (mod(swum, 2.0 * lap) - lap), phase = 1.5 * x + 0.07 * now() + 2.1 * float(school) + 20.0 * u_seed;
    float y = (0.62 - 0.16 * float(school)) * stageExtent().y - 0.05 + 0.13 * sin(phase) + 0.3 * (chance.y - 0.5) * (1.0 - abs(chance.x + chance.w - 1.0));

    float size = 0.03 * nearness;
    pixel = stagePixel() / size;
    place = quadCorner() * (vec2(1.0, 0.45) + pixel);
    beat = sin((6.0 + 3.0 * chance.x) * now() + 20.0 * chance.y);
    gl_Position = stagePosition(vec2(x, y) + size * (rotate(0.2 * cos(phase) + 0.15 * (chance.w - 0.5)) * (place * vec2(side, 1.0))));
    back = textureLod(water, 0.5 + 0.5 * stagePosition(vec2(x, y)).xy, 0.0).rgb * (0.85 - 0.45 * nearness);
    flank = school == 2 ? sqrt(colourOf(ORANGE)) * (0.5 + 0.35 * chance.z) : back;
}

#stage fragment
in vec2 place;
flat in float pixel;
flat in float beat;
flat in vec3 back;
flat in vec3 flank;

void main() {
    float along = (place.x - 0.22) / 0.78, tail = -0.45 - place.x;
    float body = 0.33 * (1.0 - along * along) - abs(place.y);
    float fin = min(0.75 * tail - abs(place.y) + 0.04, 0.3 + 0.08 * beat + 0.5 * abs(place.y) - tail);
    float cover = clamp(0.5 + max(body, fin) / (1.3 * pixel), 0.0, 1.0);
    fragColor = cover * vec4(mix(back, flank, smoothstep(-0.55, 0.2, place.y)), 1.0);
}
