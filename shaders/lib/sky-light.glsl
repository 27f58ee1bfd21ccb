// The light of a clear sky at any hour, in linear light. It is exposed for a dim room: noon is a few times as bright
// as dusk, and night is dark but can be seen. Call skyLight once a frame, in a vertex shader, and clearSky for each pixel.
//
//     flat out SkyLight sky;    # in the fragment shader: flat in SkyLight sky;
#include "falloff.glsl"
#include "sun-moon.glsl"

// The hues of a real sky. Pass others to skyLight, such as the palette's closest, to tint it.
const vec3 SKY_BLUE = vec3(0.08, 0.34, 0.95);
const vec3 SKY_GOLD = vec3(1.0, 0.45, 0.11);

struct SkyLight {
    vec3 sun, moon;            // their directions
    vec3 zenith, horizon;      // the sky's own colours, away from the sun
    vec3 glow, lowGlow;        // what a low sun adds on its side: above the horizon, and on it
    vec3 sunlight, moonlight;  // on a surface that faces them. At most about 1 and 0.25, and 0 once they have set
    float darkness;            // 0 by day and 1 at night: how well lamps show
    float starlight;           // how well stars show: 1 on a night with no moon
};

// A quantity at this height of the sun, from its values at -16, -9, -4 and 0 degrees, and at 4, 10, 20 and 40.
float bySunHeight(float height, vec4 under, vec4 over) {
    const vec4 UNDER = vec4(-16.0, -9.0, -4.0, 0.0), OVER = vec4(4.0, 10.0, 20.0, 40.0);
    vec4 nextUnder = vec4(UNDER.yzw, OVER.x);
    vec4 passedUnder = clamp((height - UNDER) / (nextUnder - UNDER), 0.0, 1.0);
    vec3 passedOver = clamp((height - OVER.xyz) / (OVER.yzw - OVER.xyz), 0.0, 1.0);
    return under.x + dot(passedUnder, vec4(under.yzw, over.x) - under) + dot(passedOver, over.yzw - over.xyz);
}

// The colour of sunlight that has come this low through the air. It is for the sun's own height, or for a cloud's.
vec3 sunlightAt(float height, vec3 gold) {
    vec3 red = gold * mix(gold, vec3(1.0), 0.35), white = mix(sqrt(gold), vec3(1.0), 0.7);
    vec3 colour = mix(mix(red, gold, smoothstep(-1.0, 4.5, height)), white, smoothstep(2.0, 26.0, height));
    return colour * smoothstep(-1.5, 1.8, height) / max(0.45 + 0.9 * colour.g, 1.0);
}

// For a sun and a moon of your own. `fullness` is the lit share of the moon's disc.
SkyLight skyLight(vec3 sun, vec3 moon, float fullness, vec3 blue, vec3 gold) {
    float height = degrees(asin(clamp(sun.y, -1.0, 1.0)));
    float darkness = 1.0 - smoothstep(-13.0, -1.0, height);
    // A real half moon gives a tenth of a full one's light, but the eye makes up for much of that.
    float moonshine = fullness * (0.5 + 0.5 * fullness) * smoothstep(-0.03, 0.07, moon.y) * darkness;
    vec3 pale = mix(blue, vec3(0.8, 0.92, 1.0), 0.62), red = gold * mix(gold, vec3(1.0), 0.35);
    red /= max(0.3 + 1.6 * red.g, 1.0);  // or a green or white horizon would glare

    float deep = bySunHeight(height, vec4(0.0065, 0.017, 0.045, 0.06), vec4(0.068, 0.12, 0.21, 0.25));
    float lowBlue = bySunHeight(height, vec4(0.024, 0.06, 0.15, 0.16), vec4(0.14, 0.15, 0.22, 0.25));
    float haze = bySunHeight(height, vec4(0.009, 0.014, 0.055, 0.09), vec4(0.11, 0.2, 0.3, 0.33));
    float glow = bySunHeight(height, vec4(0.0, 0.04, 0.42, 0.8), vec4(0.85, 0.7, 0.2, 0.05));
    float lowGlow = bySunHeight(height, vec4(0.0, 0.09, 0.7, 0.9), vec4(0.9, 0.7, 0.3, 0.1));
    float risen = smoothstep(3.0, 22.0, height);

    // Twilight is yellow above the horizon and red on it, and a high sun's haze is white.
    vec3 glowHue = mix(gold, vec3(1.0), 0.04 + 0.7 * risen);
    glowHue = mix(glowHue, sqrt(glowHue), 0.15 + 0.5 * smoothstep(0.0, 6.0, -height));
    glowHue /= max(0.3 + 1.2 * glowHue.g, 1.0);
    vec3 moonHue = mix(mix(gold, pale, 0.5), mix(pale, vec3(1.0), 0.1), smoothstep(0.0, 0.16, moon.y));
    return SkyLight(sun, moon, blue * (deep + 0.016 * moonshine),
                    blue * (lowBlue + 0.036 * moonshine) + pale * (haze + 0.009 * moonshine), glowHue * glow,
                    mix(red, glowHue, risen) * lowGlow, sunlightAt(height, gold), 0.25 * moonshine * moonHue, darkness,
                    darkness * darkness * darkness * (1.0 - 0.7 * moonshine));
}

// For the real sun and moon.
SkyLight skyLight(vec3 blue, vec3 gold) { return skyLight(sunDirection(), moonDirection(), moonFullness(), blue, gold); }

// 1 in the direction of a light, and a half at 4 degrees from it. Its powers make tighter glows.
float nearLight(vec3 ray, vec3 light) { return 0.005 / (0.005 + dot(ray - light, ray - light)); }

// The air along a ray that does not point down, without the halos of the sun and the moon. Its length may be roughly 1.
vec3 skyDome(SkyLight sky, vec3 ray) {
    vec2 aside = ray.xz - sky.sun.xz;
    float side = 1.0 - 0.25 * dot(aside, aside), wide = side * side * side * side, narrow = wide * wide * wide;
    float band = bell(ray.y * (9.5 - 4.0 * narrow)), low = bell(2.7 * ray.y);
    vec3 glow = mix(sky.glow, sky.lowGlow, band * band * band) * (band * (0.07 + 0.16 * wide + 0.7 * narrow));
    // Where the glow is strong, the air has scattered the blue out of it.
    float reddening = 4.0 * max(sky.lowGlow.r - sky.lowGlow.b, 0.0) * band * band * wide;
    return mix(sky.zenith, sky.horizon, low * (0.55 + 0.45 * low)) * (1.0 / (1.0 + reddening)) + glow;
}

// The same with those halos, but without discs, stars or clouds.
vec3 clearSky(SkyLight sky, vec3 ray) {
    vec3 halos = sky.sunlight * nearLight(ray, sky.sun) + sky.moonlight * (0.7 * nearLight(ray, sky.moon));
    return skyDome(sky, ray) + halos * (0.6 + 0.5 * bell(2.7 * ray.y));
}

// The light that the whole sky, without the sun and the moon, sheds on level ground.
vec3 ambientLight(SkyLight sky) { return 0.6 * sky.zenith + 0.4 * sky.horizon + 0.035 * (sky.glow + sky.lowGlow); }

// A ray as a point on the disc of a sun or a moon: x is to the right, y is up, and the rim is at 1. The real radius is
// 0.0046, but about three times that looks right.
vec2 discPoint(vec3 ray, vec3 centre, float radius) {
    vec3 right = normalize(vec3(centre.z, 0.0, 1e-6 - centre.x));
    vec2 point = vec2(dot(ray, right), dot(ray, cross(centre, right))) / radius;
    return dot(ray, centre) > 0.0 ? point : vec2(1.0 / radius);
}

// The share of a pixel that the disc covers. `blur` is the pixel's width in the disc's radii.
float discCover(vec2 point, float blur) { return clamp((1.0 - length(point)) / blur + 0.5, 0.0, 1.0); }
