// The lanterns and the shafts of daylight, from the furthest to the nearest. Each bay has a quad for both.
#include "course.glsl"

const float HALO = 0.26;

#stage vertex
#include "project.glsl"

out vec3 point;
// From the middle of a lantern, or from the top of a shaft.
out vec2 place;
flat out int isShaft;
flat out float blur, clarity;

// `up` is -1 for the reflection.
void drawLight(float up) {
    int bay = firstBay() + BAYS - 1 - gl_InstanceID / 2;
    isShaft = gl_InstanceID % 2;
    if (isShaft == 1) {
        place = vec2((quadCorner().y > 0.0 ? 0.32 : 0.48) * quadCorner().x, quadCorner().y > 0.0 ? 0.0 : 1.0 - waterHeight());
        point = vec3(place.x + SUN_SLANT * place.y, 1.0 - place.y, middleOf(bay));
    } else {
        place = HALO * quadCorner();
        point = lampAt(bay / baysALamp()) + vec3(place, 0.0);
    }
    blur = 0.5 * pixelSize() * point.z + 0.3 * SPEED * timeStep() / max(point.z, 0.3);
    clarity = clarityAt(1.2 * point.z);
    gl_Position = projected(vec3(point.x, waterHeight() + up * (point.y - waterHeight()), point.z));
    if (isShaft == 1 ? bay % BAYS_A_SKYLIGHT != 1 || point.z < 1.0 : bay % baysALamp() != 0 || point.z < 0.1) gl_Position = NOWHERE;
}

#stage fragment
in vec3 point;
in vec2 place;
flat in int isShaft;
flat in float blur, clarity;

float within(float inset) { return clamp(0.5 + 0.5 * inset / blur, 0.0, 1.0); }

// Tapering panes in an iron cage, under a cap, on a chain.
vec4 lantern() {
    float x = abs(place.x), y = place.y, halfWidth = 0.04 + 0.16 * y;
    float body = within(min(halfWidth - x, 0.06 - abs(y)));
    float pane = within(min(min(halfWidth - 0.005 - x, abs(x - 0.5 * halfWidth) - 0.002), 0.053 - abs(y)));
    float cap = within(min(y - 0.057, 0.6 * (0.112 - y) - 0.52 * x)), foot = within(min(-0.057 - y, 0.5 * (y + 0.085) - 0.4 * x));
    float chain = stripe(x, 0.003 + 0.005 * (abs(fract(40.0 * y) - 0.5) - 0.25), 2.0 * blur) * step(0.1, y) * smoothstep(HALO, 0.6 * HALO, y);
    float iron = max(max(body, cap), max(foot, chain));
    float window = max(1.0 - dot(place, place) / (HALO * HALO), 0.0);
    vec3 halo = lampLight * (0.5 * bell(place / 0.1) + 0.04) * window * window;
    vec3 glow = pane * lampLight * (2.0 + 30.0 * bell(place / vec2(0.022, 0.036)));
    return vec4(halo * (1.0 - 0.8 * iron) + glow, iron);
}

vec4 shaft() {
    float across = place.x / (SKYLIGHT_RADIUS + 0.12 * place.y);
    float streaks = textureLod(mist, vec2(0.3 * across + 0.003 * now(), 0.012 * place.y + 0.004 * now()), 0.0).x;
    float profile = smoothstep(1.05, 0.45, abs(across)) * smoothstep(0.0, 0.12, place.y) * smoothstep(0.0, 0.35, point.y - waterHeight());
    float strength = profile * profile * smoothstep(0.25, 0.8, streaks) * smoothstep(1.0, 2.4, point.z) / (1.0 + 2.5 * place.y * place.y);
    return vec4(0.9 * strength * (dayLight + 0.3), 0.0);
}

vec4 lightHere() {
    vec4 light;
    if (isShaft == 1) light = shaft();
    else light = lantern();
    return light * clarity * inSight(point, 2.0 * blur);
}
