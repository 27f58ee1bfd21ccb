// The sun and the moon at their real heights, both on the side that the shot chose.
#include "atmosphere.glsl"
#include "camera.glsl"
#include "sun-moon.glsl"

// Km from the sea up to the lakes.
const float LAKE_ALTITUDE = 1.2;
// Moonlight as the eye takes it: dim and blue.
const vec3 MOONLIGHT = vec3(0.36, 0.5, 0.85);

vec3 onLightSide(float sine) { return vec3(sqrt(1.0 - sine * sine) * lightSide(), sine).xzy; }

// A high sun or moon is brought down, since it would flatten the land. A low moon is lifted, to reach the valleys.
vec3 sun() { return onLightSide(keptBelow(sunDirection(), 0.6).y); }
vec3 moon() { return onLightSide(1.25 * max(keptBelow(moonDirection(), 0.42).y, -0.1)); }

// 0 until the sun is well down, and then 1.
float night() { return smoothstep(-0.09, -0.19, sunDirection().y); }

float moonshine() { return night() * (0.2 + 0.8 * moonFullness()) * smoothstep(-0.02, 0.06, moonDirection().y); }

vec3 skyFrom(vec3 ray, vec3 source, int steps) { return scatteredLight(vec3(0.0, EARTH_RADIUS + LAKE_ALTITUDE + 0.6, 0.0), ray, source, steps); }

// The sky's light along a ray that does not point down.
vec3 skyRadiance(vec3 ray, float exposure, int steps) {
    vec3 moonlit = skyFrom(ray, onLightSide(max(moon().y, 0.25)), steps / 2);
    vec3 starlit = vec3(0.007, 0.014, 0.034) + vec3(0.04, 0.064, 0.09) / (1.0 + 14.0 * ray.y);
    vec3 sunlit = exposure * skyFrom(ray, sun(), steps);
    // Light that scatters many times on a long path keeps the horizon from turning green.
    sunlit += vec3(0.0, 0.05, 0.4) * sunlit.g * smoothstep(0.95, 0.2, dot(ray, sun())) / (1.0 + 250.0 * ray.y * ray.y);
    // At twilight, ozone takes more red out of the high sky than the model knows.
    sunlit *= mix(vec3(1.0), vec3(0.6, 1.0, 1.3), smoothstep(0.04, -0.06, sun().y) * smoothstep(0.0, 0.35, ray.y));
    return sunlit + 0.4 * MOONLIGHT * moonshine() * moonlit + starlit;
}
