// The moon, with the sky and the clouds in front of it drawn again.
#include "sky.glsl"

#stage vertex
const float PATCH_RADIUS = 0.035;

void main() {
    setScene();
    lightClouds();
    vec3 ray = sky.moon + vec3(PATCH_RADIUS * quadCorner(), 0.0);
    placeCorner(transpose(roll()) * (lensPower() * ray.xy / ray.z + vec2(0.0, lift())));
    if (sky.moon.z < 0.3 || sky.moon.y < -PATCH_RADIUS) gl_Position = vec4(0.0);
}

#stage fragment
void main() {
    vec3 ray = normalize(heading);
    vec4 clouded = cloudySky(ray);
    vec4 moon = moonDisc(sky, ray, pixel, light == MOON ? vec4(0.0, 0.0, 1.0, 0.0) : vec4(moonLitSide(), moonTilt()));
    if (moon.a == 0.0) discard;
    fragColor = withBeyond(clouded, sunDisc(sky, ray, pixel) + moon.rgb);
}
