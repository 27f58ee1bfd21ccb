// Divides the screen at the horizon, so that the ground's pixels and the sky's each run only their own code. It has what
// both need: the ray, the air along it and the sun's glare.
#include "atmosphere-tint.glsl"
#include "orbit.glsl"

#stage vertex
#include "grid-point.glsl"

flat out Orbit orbit;
flat out AirTint tint;
flat out vec3 towardsSun, sunColour;

// The sun's disc is wider than the air is deep, so it is dimmed by the mean of three heights.
vec3 sunThroughAir(Orbit orbit) {
    if (dot(orbit.eye, orbit.sun) > 0.0) return vec3(3.0);
    float closest = length(cross(orbit.eye, orbit.sun)) - EARTH_RADIUS;
    vec3 sum = vec3(0.0);
    for (float offset = -14.0; offset < 15.0; offset += 14.0) {
        vec3 oneWay = transmittance(max(closest + offset, 0.0), 0.0);
        sum += oneWay * oneWay * smoothstep(-8.0, 4.0, closest + offset);
    }
    return sum;
}

// Draws from just over the horizon to a point straight down, at -1, or straight up, at 1.
void drawRing(float towards) {
    orbit = readOrbit();
    tint = airTint();
    towardsSun = sunward(orbit);
    sunColour = sunThroughAir(orbit);
    vec3 up = normalize(orbit.eye);
    float sine = (EARTH_RADIUS + 3.0) / length(orbit.eye), angle = TAU * fract(gridPoint().x);
    vec3 rim = sine * (cos(angle) * towardsSun + sin(angle) * cross(up, towardsSun)) - sqrt(1.0 - sine * sine) * up;
    vec3 ray = gridVertex().y == 0 ? rim : towards * up;
    gl_Position = vec4(clipPosition(orbit.focal * vec2(dot(ray, orbit.right), dot(ray, orbit.top))).xy, 0.0, dot(ray, orbit.gaze));
}

#stage fragment
#include "falloff.glsl"

flat in Orbit orbit;
flat in AirTint tint;
flat in vec3 towardsSun, sunColour;

// What the air adds at night, where a ray runs along the horizon.
const vec3 MOONLIT_AIR = vec3(0.005, 0.018, 0.052);
// The square of the angle from the sun at which its glare ends.
const float GLARE_REACH = 0.2;

struct Ray {
    vec3 way;
    vec3 closest;  // to the Earth's centre
    float range;   // km to there
    float height;  // km over the ground there, and negative inside it
    float pixel;   // radians
};

Ray pixelRay() {
    vec2 point = viewPoint(gl_FragCoord.xy);
    vec3 way = normalize(point.x * orbit.right + point.y * orbit.top + orbit.focal * orbit.gaze);
    float range = max(-dot(orbit.eye, way), 1.0);
    vec3 closest = orbit.eye + range * way;
    return Ray(way, closest, range, length(closest) - EARTH_RADIUS, pixelSize() / orbit.focal);
}

// `side` is from -1 straight down, through 0 at the horizon, to 1 at the top of the air. See air.frag.
vec3 airLight(Ray ray, float side) {
    vec3 level = normalize(ray.way - orbit.eye * (dot(ray.way, orbit.eye) / dot(orbit.eye, orbit.eye)) + 1e-7);
    return textureLod(air, vec2(sqrt(0.25 + distance(level, towardsSun)) - 0.5, 0.5 + 0.5 * side), 0.0).rgb;
}

vec3 sunGlare(Ray ray) {
    vec3 off = ray.way - orbit.sun;
    float squared = dot(off, off), fade = max(1.0 - squared / GLARE_REACH, 0.0);
    // The blades of the lens's iris make six spikes.
    float across = dot(off, orbit.right) * inversesqrt(squared * (1.0 - 0.25 * squared) + 1e-9);
    float spikes = bell(across * (4.0 * across * across - 3.0) * (2.5 + 30.0 * sqrt(squared)));
    return sunColour * vec3(1.0, 0.85, 0.7) * (fade * fade * (1.2e-4 + 3e-4 * spikes * fade * fade) / (squared + 2e-4));
}
