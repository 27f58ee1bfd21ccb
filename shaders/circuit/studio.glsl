// The camera and the light, for the still that each shot draws once.
// Points have z above the board, and the camera's target at 0.
#include "board.glsl"

#stage vertex
#include "aspect.glsl"
#include "project.glsl"

out vec3 sight;
out float depth;
// From the camera's target, in units of the pool of light.
out vec2 pool;
flat out vec3 softbox;

vec2 lookedAt() { return subject + TILE * floor(100.0 * random2(seedKey())); }

ivec2 tileNumber(int index, float offset) { return ivec2(floor(lookedAt() / TILE - offset)) + ivec2(index % TILES, index / TILES) - (TILES / 2 - 1); }

// Sets gl_Position and all that the light needs, for a point measured from the middle of a tile.
void placeVertex(ivec2 tile, vec3 point) {
    float elevation = min(0.55 + 0.6 * overhead + tilt + 0.2 * uprightness(), 1.4);
    lens = lensAt(orbit(yaw, elevation, saver_focus), vec3(0.0), 0.0, 2.7, 0.0);
    point.xy += TILE * vec2(tile) - lookedAt();
    vec3 world = vec3(point.x, point.z, -point.y), box = orbit(yaw + 0.68 * side + 3.1416, elevation - 0.12, 1.0);
    sight = point - vec3(lens.eye.x, -lens.eye.z, lens.eye.y);
    softbox = vec3(box.x, -box.z, box.y);
    depth = depthOf(world);
    pool = point.xy / (0.5 * TILE * float(TILES - 1));
    gl_Position = throughLens(world);
}

#stage fragment
#include "falloff.glsl"
#include "focus.glsl"

in vec3 sight;
in float depth;
in vec2 pool;
flat in vec3 softbox;

layout(location = 0) out vec4 surface;
// The phase of a trace's pulses in two parts, how brightly they show, and the traffic that they need.
layout(location = 1) out vec4 wiring;

// The still holds amounts of three colours, so that it can take any palette.
const vec3 MASK = vec3(1.0, 0.0, 0.0), GOLD = vec3(0.0, 1.0, 0.0), WHITE = vec3(0.0, 0.0, 1.0);

// The softbox beyond the board, a weaker one above and behind the camera, and a low light to one side.
float studioLight(vec3 ray) {
    float facing = dot(ray, softbox), wide = max(facing, 0.0), fill = dot(ray, vec3(-softbox.y, softbox.x, 0.0) * side - vec3(softbox.xy, -0.9));
    float strip = smoothstep(0.9, 1.0, dot(ray, normalize(vec3(mat2(-0.1, -side, side, -0.1) * softbox.xy, 0.3))));
    wide *= wide;
    wide *= wide;
    return 6.0 * pow(smoothstep(0.86, 1.0, facing), 3.0) + 0.25 * wide * wide + 4.0 * pow(smoothstep(0.9, 1.7, fill), 2.0) + 2.5 * strip + 0.02;
}

// `metal` mixes from a glossy paint of this colour to a metal of it.
vec3 surfaceLight(vec3 colour, vec3 normal, float metal, float gloss) {
    vec3 ray = normalize(sight), mirrored = reflect(ray, normal);
    float reflected = studioLight(mirrored), diffuse = 0.3 + 1.1 * max(dot(normal, softbox), 0.0);
    vec3 paint = colour * diffuse + gloss * reflected * fresnel(-dot(ray, normal), 0.04) * mix(0.6 * WHITE, 0.22 * WHITE + MASK * (0.3 + 3.0 * colour.r), min(60.0 * colour.r, 1.0) * (1.0 - smoothstep(2.0, 9.0, reflected)));
    float above = smoothstep(-0.25, 0.1, mirrored.z);
    return mix(paint, colour * (0.8 * reflected + 0.02 + 0.14 * above) + 0.05 * MASK * (1.0 - above), metal);
}

// The light falls away before the patch of tiles ends.
float lampLight() { return pow(max(1.0 - dot(pool, pool), 0.0), 12.0); }

void writeLight(vec3 light) {
    surface = packedLight(light * lampLight(), 1.0 / depth);
    wiring = vec4(0.5, 0.5, 0.0, 0.5);
}

// The soft shadow that a rounded box casts away from the softbox, and the dark round its foot.
float shadowOf(vec2 p, vec3 size, float corner, vec2 towards) {
    float foot = length(max(abs(p) - size.xy + corner, 0.0)) - corner;
    float thrown = length(max(abs(p + 0.55 * size.z * towards) - size.xy + corner, 0.0)) - corner;
    return (0.25 + 0.75 * smoothstep(-0.1, 0.6 * size.z, foot)) * (0.25 + 0.75 * smoothstep(-0.3 * size.z, 0.7 * size.z, thrown));
}
