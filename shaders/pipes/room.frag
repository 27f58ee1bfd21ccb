// The wall and the floor behind the pipes, with the patch of light from a tall window, and the dust in its beam.

#stage vertex
#include "stage.glsl"

out vec3 ray;
flat out vec3 eye, warm, cool;
flat out mat3 toLamp;

void main() {
    setCamera();
    toLamp = lampAxes();
    ray = lensRay(quadCorner() * extent() / u_zoom_scale);
    eye = lens.eye;
    warm = texelFetch(inks, ivec2(0, 0), 0).rgb;
    cool = texelFetch(inks, ivec2(1, 0), 0).rgb;
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"
#include "lamplight.glsl"

in vec3 ray;
flat in vec3 eye, warm, cool;
flat in mat3 toLamp;

const float WINDOW = 4.6;  // half its width
const float WALL = -3.7, FLOOR = -4.35;

// How much light passes the bars of an arched window. `place` is across the beam.
float window(vec2 place, float blur) {
    place.x /= 1.0 + 0.7 * wideness();
    float inside = WINDOW - length(vec2(place.x, max(place.y - 0.8, 0.0)));
    vec2 bars = smoothstep(0.07 - blur, 0.07 + blur, 2.2 * abs(fract(place / vec2(2.2, 2.4)) - 0.5));
    return smoothstep(-blur, blur, min(inside, place.y + 6.0)) * bars.x * bars.y;
}

// How much lit dust the ray crosses in front of the wall.
float dust() {
    vec3 middle = eye - ray * eye.z / min(ray.z, -0.02);
    vec2 across = vec2(toLamp[2].y, -toLamp[2].x);
    float aside = dot(middle.xy, across), along = dot(middle.xy, toLamp[2].xy);
    float streaks = textureLod(mist, vec2(0.09 * aside, 0.004 * along) + vec2(0.002, 0.003) * now(), 0.0).x;
    return bell(0.25 * aside) * smoothstep(-3.0, 8.0, along) * (0.15 + smoothstep(0.35, 0.75, streaks));
}

void main() {
    float toWall = (WALL - eye.z) / min(ray.z, -0.02), toFloor = (FLOOR - eye.y) / min(ray.y, -0.001);
    bool onFloor = toFloor < toWall;
    vec3 point = eye + min(toWall, toFloor) * ray, byLamp = point * toLamp;
    vec4 brick = textureLod(bricks, onFloor ? point.xz * vec2(0.09, 0.055) : point.xy * 0.125, 0.0) - 0.5;
    vec3 normal = onFloor ? vec3(brick.x, 1.0, brick.y) : vec3(2.0 * brick.xy, 1.0);
    // The paint is peeling from the wall. Little light reaches the corner.
    float painted = onFloor ? 0.0 : smoothstep(-0.27, -0.19, brick.w);
    vec3 colour = mix(onFloor ? 0.13 + 0.14 * cool : 0.16 + 0.15 * warm, 0.03 + 0.38 * cool * vec3(0.8, 1.15, 0.85), painted) * (0.55 + 1.1 * brick.z);
    float corner = 1.0 - 0.75 * bell(0.8 * (point.y - FLOOR + point.z - WALL));
    float lit = window(byLamp.xy, 0.1 - 0.004 * byLamp.z) * unshadowed(byLamp - vec3(0.0, 0.0, 3.0)) * max(dot(normal, toLamp[2]), 0.0);
    vec3 bounced = (0.2 * sqrt(cool) + 0.05 * warm * beam(byLamp)) * (0.12 + beam(0.8 * byLamp)) * corner * (1.0 + brick.y);
    vec3 sunlight = 0.25 + 0.75 * sqrt(warm);
    fragColor = vec4(colour * (bounced + 3.0 * lit * sunlight) + 0.08 * mistiness * dust() * (0.35 * sunlight + 0.5 * cool), 1.0);
}
