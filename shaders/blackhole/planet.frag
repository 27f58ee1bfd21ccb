// A planet of sea and cloud in the foreground, lit from behind by the disc.

#stage vertex
#include "camera.glsl"
#include "project.glsl"

// In radii from its middle, with y towards the hole.
out vec2 place;

// The quad leaves room for the air.
const float MARGIN = 1.12;

void main() {
    chooseHues();
    vec2 edge = framed(planet.xy), up = normalize(framed(framing) - edge + 1e-5);
    float radius = planet.z * (1.0 + 0.5 * planet.z * wideness());
    place = MARGIN * quadCorner();
    gl_Position = radius > 0.0 ? clipPosition(edge + radius * (place.x * vec2(up.y, -up.x) + (place.y - 1.0) * up)) : NOWHERE;
}

#stage fragment
#include "falloff.glsl"
#include "view.glsl"

in vec2 place;
flat in vec3 coolHue, hotHue, glareHue, skyHue;

const vec3 TO_LIGHT = vec3(0.0, 0.66, -0.75);
// In radii.
const float AIR_HEIGHT = 0.007;

// How thick the cloud is, and how far it faces the light, from the disc's own texture.
vec2 cloudsAt(vec3 normal) {
    vec2 chart = vec2(1.3, -0.8) * normal.xy / (1.0 + normal.z) + vec2(0.0012, -0.0005) * now();
    vec4 stuff = texture(gas, chart, -1.0) - 0.5;
#if GAS_LAYERS > 1
    stuff += 0.4 * (texture(gas, 3.7 * chart, -1.0) - 0.5);
#endif
    return vec2(smoothstep(-0.1, 0.25, stuff.y + 0.4 * stuff.w), stuff.z);
}

vec3 surface(vec3 normal) {
    vec2 cloud = cloudsAt(normal);
    float height = dot(normal, TO_LIGHT), day = max(height + 0.06, 0.0), lit = max(height + 0.1 + 0.7 * cloud.y, 0.0);
    // Low light has come through more air, and is redder.
    vec3 sunlight = mix(coolHue, 0.5 * hotHue + 0.4, min(2.2 * day, 1.0));
    vec3 sea = 0.16 * skyHue * day + 11.0 * hotHue * sunlight * day * day * day * bell(normal.x / 0.07 + 1.5 * cloud.y);
    return mix(sea, 3.0 * sunlight * lit * lit * smoothstep(-0.2, 0.15, height), cloud.x) + skyHue * (0.001 + 0.006 * cloud.x);
}

void main() {
    float away = length(place), blur = fwidth(away), altitude = (away - 1.0) / max(AIR_HEIGHT, blur);
    vec3 normal = vec3(place, sqrt(max(1.0 - away * away, 0.0)));
    float cover = clamp((1.0 - away) / blur + 0.5, 0.0, 1.0), facing = smoothstep(0.0, 1.0, place.y);
    float air = altitude > 0.0 ? bell(0.8 * altitude) : bell(6.0 * normal.z * sqrt(min(AIR_HEIGHT / blur, 1.0)));
    vec3 scattered = 0.55 * skyHue * air * facing * facing + 1.6 * hotHue * air * air * air * bell(place.x / 0.2) * facing;
    fragColor = vec4(cover * (1.0 - air) * surface(normal) + scattered, cover);
}
