// The haze between the camera and each point of the mesh: its light, and in alpha the share of the land's that gets through.
#include "lighting.glsl"
#include "maps.glsl"
#include "rolled.glsl"

// What it takes out of a ray in 1 km at the lakes, and the km in which it thins to 37 %.
const float HAZE = 0.05, HAZE_HEIGHT = 1.5;

void main() {
    vec2 point = gl_FragCoord.xy / u_resolution;
    vec3 from = eye(), place = vec3(meshToLand(point), max(textureLod(heights, meshToFan(point), 0.0).r, 0.0)).xzy;
    float range = distance(from, place);
    vec3 ray = (place - from) / range;
    Lighting lighting = readLighting();

    float climb = ray.y * range / HAZE_HEIGHT, mean = exp(-from.y / HAZE_HEIGHT) * (abs(climb) < 0.01 ? 1.0 : (1.0 - exp(-climb)) / climb);
    float clear = exp(-HAZE * range * (0.8 * mean + 0.25 + 0.012 * range)) * smoothstep(55.0, 30.0, range), lit = 0.0;
    for (int i = 0; i < keepRolled(HAZE_STEPS, skyline); i++)
        lit += sunlit(lighting.key, from + ray * min(range, 12.0) * (float(i) + 0.5) / float(HAZE_STEPS)) / float(HAZE_STEPS);
    // Near haze is blue, and so is haze in shadow. Far haze meets the sky.
    vec3 blue = lighting.ambient * vec3(0.55, 0.72, 0.9) * (1.0 - 0.45 * lighting.night), horizon = domeLight(ray, lightSide());
    fragColor = vec4(mix(blue, horizon, mix(0.22 * lit * lit, 1.0, pow(1.0 - clear, 2.5))) * (1.0 - clear), clear);
}
