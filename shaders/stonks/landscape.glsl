// The sky and the mountains, for the passes that draw above and below the horizon.
#include "sky-store.glsl"

#stage vertex
#include "camera.glsl"

out vec3 sight;
// Its y is the height above the water.
flat out vec3 eye, mistLight;
flat out SkyLight sky;

// The two quads meet this far above the horizon, where the water has faded out.
const float MEETING = 0.02;

// Covers the screen from there to its top for an `edge` of 1, or to its bottom for -1.
void coverTo(float edge) {
    setCamera();
    vec2 point = quadCorner() * extent() / u_zoom_scale;
    float meeting = ((MEETING - lens.axes[2].y) * lens.power - lens.axes[0].y * point.x) / lens.axes[1].y;
    point.y = quadCorner().y == edge ? edge * max(abs(point.y), edge * meeting) : meeting;
    sight = lensRay(point);
    eye = lens.eye - vec3(0.0, WATER, 0.0);
    sky = storedSky(lights);
    mistLight = mist;
    gl_Position = clipPosition(point);
}

#stage fragment
#include "rotate.glsl"
#include "view.glsl"

in vec3 sight;
flat in vec3 eye, mistLight;
flat in SkyLight sky;

// Radians from the chart's far side to the afterglow.
const float SUN_BEARING = 0.1;

// The ridges are the charts of past years. Range 0 is the farthest.
const int RANGES = 4;
const float TILES_A_RADIAN = 0.16, TILES_A_SECOND = 1e-4;

// `blur` is in radians.
vec3 distantLight(vec3 ray, float blur) {
    vec2 towardsSun = rotate(-SUN_BEARING) * vec2(ray.x, -ray.z);
    // The chart needs the dark, so a bright sky is exposed less.
    float exposure = 0.2 / max(sky.horizon.b + sky.horizon.r * 0.3, 0.2);
    vec3 air = exposure * skyDome(sky, vec3(towardsSun.x, max(1.7 * ray.y - 0.1, 0.02), towardsSun.y)) * bell(2.9 * ray.y), light = air;
    vec4 heights = textureLod(ridges, vec2(TILES_A_RADIAN * atan(ray.x, 1e-6 - ray.z) + TILES_A_SECOND * now(), 0.5), 0.0);
    // Each range is darker than the one behind it, and has mist at its foot.
    for (int range = 0; range < RANGES; range++) {
        float below = heights[range] - ray.y, far = 1.0 - float(range) / float(RANGES);
        vec3 slope = far * (0.2 * far * far * air + mistLight * (0.004 + 0.95 * clamp(below, 0.0, 0.05)));
        light = mix(light, slope, clamp(0.5 + below / blur, 0.0, 1.0));
    }
    return light;
}

vec3 lowMist(vec3 ray) { return 0.04 * mistLight * bell(38.0 * ray.y); }
