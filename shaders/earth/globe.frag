// The Earth, through its air.
#include "ring.glsl"

#stage vertex
void main() { drawRing(-1.0); }

#stage fragment
#include "surface.glsl"

void main() {
    Ray ray = pixelRay();
    float inside = sqrt(max(-ray.height * (ray.height + 2.0 * EARTH_RADIUS), 0.0)), cosine = inside / EARTH_RADIUS;
    Spot spot = spotAt(orbit, normalize(ray.closest - inside * ray.way), ray.way, ray.pixel * (ray.range - inside));
    vec3 dimming = 1.0 + 0.35 * RAYLEIGH * RAYLEIGH_HEIGHT / (cosine + 0.01);
    float covered = clamp(-ray.height / (ray.pixel * ray.range), 0.0, 1.0);
    // The branch is always taken. It makes the compiler finish the air and the glare first, which frees 20 registers.
    vec3 light = airLight(ray, -sqrt(cosine)), glare = sunGlare(ray);
    if (light.g + glare.g >= 0.0) light += surfaceLight(orbit, spot) * covered / (dimming * dimming);
    // By day the darks are deepened, for the contrast that a camera gives.
    float toe = 0.07 * smoothstep(0.0, 0.4, spot.sun.z) * smoothstep(0.0, 0.15, cosine);
    light *= orbit.exposure;
    light *= (1.0 + 2.0 * toe) * (light + 0.3 * toe + 1e-4) / (light + toe + 1e-4);
    light += MOONLIT_AIR * (orbit.darkness * 0.07 / (cosine + 0.07));
    fragColor = vec4(airTinted(light + glare, tint), 1.0);
}
