// The hall and the beam in its dusty air. They are out of focus, so a small buffer will do.

#stage vertex
#include "camera.glsl"
#include "hall.glsl"

out vec3 sight;
flat out vec3 eye, stain;

void main() {
    aimLens();
    sight = lensRay(quadCorner() * extent() / u_zoom_scale);
    eye = lens.eye;
    stain = 0.45 * mix(dyeOf(0), dyeOf(1), 0.3);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"
#include "hall.glsl"
#include "hash.glsl"
#include "rolled.glsl"
#include "view.glsl"

in vec3 sight;
flat in vec3 eye, stain;

// Past the silk, the light has its colour.
vec3 beamAt(vec3 point) {
    vec2 map = textureLod(beam, 0.5 + 0.5 * windowPlace(point), 0.0).xy;
    return map.x * mix(vec3(1.0), stain, min(1.5 * map.y, 1.0) * clamp(point.z + 0.3, 0.0, 1.0));
}

// The shade of blocks of this size, in courses.
float masonry(vec2 place, vec2 size) {
    vec2 blocks = place / size;
    blocks.x += 0.5 * floor(blocks.y);
    vec2 joint = smoothstep(0.0, 0.06, (0.5 - abs(fract(blocks) - 0.5)) * size);
    return (0.7 + 0.5 * random(cellKey(ivec2(floor(blocks))))) * (0.55 + 0.45 * joint.x * joint.y);
}

vec3 wallLight(vec3 point, float stone) {
    vec2 place = windowPlace(point);
    // A blind arcade runs along its foot.
    float arch = insideArch(vec2(mod(point.x, 1.9) - 0.95, point.y - 2.15) / 0.72);
    float relief = 1.0 - 0.65 * smoothstep(-0.05, 0.08, arch) + 0.7 * bell(9.0 * arch + 1.0);
    vec3 light = 0.011 * shadeLight() + sunlight() * (0.1 * bell(0.8 * place) + 0.025 * bell(0.2 * (point.xy + vec2(2.0 * bearing, 0.0))));
    // The panes are leaded in diamonds, and the sun is beyond their top corner.
    vec2 lattice = abs(fract(vec2(5.0 * place.x + 3.2 * place.y, 5.0 * place.x - 3.2 * place.y)) - 0.5);
    float glare = bell(place - vec2(0.5 * bearing, 0.5)), panes = 0.35 + 0.65 * smoothstep(0.0, 0.2, min(lattice.x, lattice.y));
    vec3 outside = panes * (0.12 * shadeLight() + (0.3 + 7.0 * glare) * sunlight()) * stone;
    return stone * relief * light + outside * pow(opening(place, 0.035), 3.0) + sunlight() * (0.2 * glare * glare + 0.12 * opening(place, 0.25));
}

vec3 floorLight(vec3 point, vec3 ray, float stone) {
    vec3 onWall = point + vec3(ray.x, -ray.y, ray.z) * (WALL - point.z) / min(ray.z, -0.01);
    // Worn stone smears the window's reflection into a sheen with no outline.
    vec3 polish = 0.2 * bell(windowPlace(onWall) * vec2(0.9, 0.45)) * fresnel(-ray.y, 0.1) * sunlight();
    return stone * (0.008 * shadeLight() + sunlight() * (0.6 * beamAt(point) + 0.035 * bell(0.6 * windowPlace(point))) + polish);
}

// The light that dust scatters along the part of the ray that is in the beam.
vec3 shafts(vec3 ray, float depth) {
    vec2 start = windowPlace(eye), rate = windowPlace(eye + ray) - start + 1e-6, one = (-1.0 - start) / rate, other = (1.0 - start) / rate;
    vec2 enters = min(one, other), leaves = max(one, other);
    float from = max(max(enters.x, enters.y), 0.0), stride = max(min(min(leaves.x, leaves.y), depth) - from, 0.0) / float(SHAFT_STEPS);
    float jitter = fract(dot(floor(gl_FragCoord.xy), vec2(0.5, 0.25))) + 0.125;
    vec3 sum = vec3(0.0);
    for (int index = 0; index < keepRolled(SHAFT_STEPS, beam); index++) {
        vec3 point = eye + ray * (from + stride * (float(index) + jitter));
        sum += beamAt(point) / (1.0 + 0.12 * (point.z - WALL) * (point.z - WALL));
    }
    vec3 middle = eye + ray * (from + 0.5 * stride * float(SHAFT_STEPS));
    float dust = textureLod(mist, 0.06 * middle.xy + 0.25 * windowPlace(middle) + vec2(0.004, -0.003) * now(), 0.0).x;
    return sum * stride * sunlight() * 0.75 * dust * dust;
}

void main() {
    vec3 ray = normalize(sight);
    float toWall = (WALL - eye.z) / min(ray.z, -0.01), toFloor = -eye.y / min(ray.y, -1e-4), depth = min(toWall, toFloor);
    vec3 point = eye + depth * ray;
    bool isWall = toWall < toFloor;
    vec2 place = vec2(point.x, isWall ? point.y : point.z);
    float stone = masonry(place, isWall ? vec2(0.9, 0.42) : vec2(1.1)) * 2.0 * textureLod(mist, 0.13 * place, 0.0).y;
    vec3 light = isWall ? wallLight(point, stone) : floorLight(point, ray, stone);
    fragColor = vec4(light * smoothstep(-0.2, 0.6, point.y + point.z - WALL) + shafts(ray, depth), 1.0);
}
