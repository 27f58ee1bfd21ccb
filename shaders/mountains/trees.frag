// Firs, as a triangle each, where the forest is near enough to show them.

#stage vertex
#include "fogged.glsl"
#include "hash.glsl"
#include "maps.glsl"

centroid out vec4 colour;

const float TALLEST = 0.027;
// The first trees stand near the camera, and those that a higher level adds reach further.
const float NEAR_ROWS = 0.21, FAR_ROWS = 0.3, NEAR_TREES = 8000.0;
const vec3 NEEDLES = vec3(0.036, 0.07, 0.032), LARCH = vec3(0.1, 0.11, 0.03);

void main() {
    int tree = gl_VertexID / 3, corner = gl_VertexID % 3;
    vec2 spot = random2(uint(tree));
    vec4 chance = random4(uint(tree));
    vec2 point = vec2(0.5 + FAN_EDGE * (spot.x - 0.5), mix(0.04, float(tree) < NEAR_TREES ? NEAR_ROWS : FAR_ROWS, sqrt(spot.y)));
    vec2 uv = meshToFan(point);
    vec3 foot = vec3(meshToLand(point), textureLod(heights, uv, 0.0).r).xzy;
    float stands = step(0.6 + 0.35 * chance.x, textureLod(paint, uv, 0.0).a), tall = stands * TALLEST * (0.5 + 0.5 * chance.y);
    vec3 offset = corner == 2 ? vec3(0.0, 1.0, 0.0) : vec3(0.46 * (float(corner) - 0.5), -0.1, 0.0);
    vec4 clip = clipPlace(foot + tall * offset);
    gl_Position = clip;

    // The tip is in the open, and the skirt is shaded by the trees round it, most of all on the side away from the light.
    vec4 shape = textureLod(facing, uv, 0.0), between = textureLod(haze, point, 0.0);
    float towards = clamp(3.0 * offset.x * lightSide().x - 0.45 * lightSide().y + 0.15, -1.0, 1.0);
    Lighting lighting = readLighting();
    vec3 lit = groundLight(lighting, keyLight(lighting, foot.y), vec4(0.5 + 0.5 * towards, 0.45, shape.zw));
    vec3 needles = mix(NEEDLES, LARCH, chance.z * chance.z * chance.z) * (corner == 2 ? 1.8 : 0.5);
    float range = distance(eye(), foot);
    vec3 hazy = between.rgb + between.a * needles * lit;
    colour = vec4(fogged(hazy, range, 0.5 + 0.5 * clip.xy / clip.w, fogLight(lighting, foot - eye())), 1.0 / range);
}

#stage fragment
centroid in vec4 colour;

void main() { fragColor = colour; }
