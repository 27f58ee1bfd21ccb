// The tunnel is a row of bays, each ending in a stone arch. Its vault has a radius of 1 round the z axis, and the eye is
// at z = 0, level with that axis. Points are given as if the tunnel were straight, and bent as they are drawn.
#include "falloff.glsl"
#include "view.glsl"

const int BAYS = 14, BAYS_A_SKYLIGHT = 4;
const float BAY = 1.25, ARCH_RADIUS = 0.87, ARCH_DEPTH = 0.2;
const float SKYLIGHT_RADIUS = 0.3;
// How far the daylight goes sideways for each unit that it falls.
const float SUN_SLANT = 0.33;
const float SPEED = 0.17;

float waterHeight() { return 1.25 * (water_level - 1.0); }

// The share of the light from this depth that the mist lets through.
float clarityAt(float depth) {
    float haze = 1.0 - bell(0.8 * depth / sight) * smoothstep(float(BAYS - 1) * BAY, 9.0, depth);
    return 1.0 - haze * haze;
}

#stage vertex
#include "hue.glsl"
#include "roles.glsl"
#include "subdued.glsl"

flat out vec3 lampLight, dayLight;
// How far the eye has come, and how much the tunnel bends.
flat out vec2 course;

float courseTime() { return now() + 500.0 * u_seed; }

// Everything repeats within this length, which keeps the numbers small.
float travelled() { return mod(SPEED * courseTime(), 240.0 * BAY); }

// Bays are numbered along the tunnel. This is the one that the eye is in.
int firstBay() { return int(travelled() / BAY); }
float middleOf(int bay) { return (float(bay) + 0.5 - 0.5 * ARCH_DEPTH / BAY) * BAY - travelled(); }

int baysALamp() { return lamps + 1; }

// The lanterns hang on each side in turn.
vec3 lampAt(int lamp) { return vec3(lamp % 2 == 0 ? 0.68 : -0.68, 0.27, middleOf(lamp * baysALamp())); }
float skylightAt(int skylight) { return middleOf(skylight * BAYS_A_SKYLIGHT + 1); }

// Sets the outputs above too.
vec4 projected(vec3 point) {
    float swing = sin(0.04 * courseTime()) + 0.4 * sin(0.027 * courseTime() + 2.0);
    course = vec2(travelled(), 0.022 * bends * swing * inversesqrt(0.2 + swing * swing));
    lampLight = 1.15 * subdued(themed(pow(hue(0.82), vec3(1.2)), accentHue()));
    dayLight = 1.15 * daylight * subdued(themed(hue(0.3), secondAccentHue()));
    vec2 seen = point.xy + vec2(course.y * point.z * (point.z - 3.0) - side, 0.0);
    seen += 0.012 * sin(0.37 * now()) * vec2(seen.y, -seen.x);
    return vec4(1.25 * sqrt(extent().x * extent().y) * clipPosition(seen).xy + gaze * point.z, point.z - 0.1, point.z);
}

#stage fragment
flat in vec3 lampLight, dayLight;
flat in vec2 course;

vec3 throughMist(vec3 light, float clarity) { return mix(0.16 * dayLight + 0.015, light, clarity); }

// How far within the arch at this depth the line of sight to a point passes.
float clearance(vec3 point, float depth) {
    vec2 passing = mix(vec2(side, 0.0), point.xy, depth / point.z) + vec2(course.y * depth * (point.z - depth), 0.0);
    return ARCH_RADIUS - length(vec2(passing.x, max(passing.y, 0.0)));
}

// 1 where no arch hides a point in the middle of a bay.
float inSight(vec3 point, float blur) {
    float arch = point.z - 0.5 * (BAY - ARCH_DEPTH);
    return arch < 0.0 ? 1.0 : smoothstep(-blur, blur, min(clearance(point, arch), clearance(point, 0.6 * arch) + 0.03));
}
