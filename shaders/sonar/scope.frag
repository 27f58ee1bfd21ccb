// The face of the scope: the sea floor in the afterglow of the sweep, under range rings.

#stage vertex
#include "section.glsl"

void main() { drawSection(0.0, FACE); }

#stage fragment
#include "finish.glsl"
#include "sounding.glsl"

// Slopes that face the ship answer loudest.
vec3 seaFloor(vec2 outward, float afterglow) {
    Sounding ground = sounding();
    float facing = max(0.3 + 5.0 * dot(ground.slope, outward), 0.0);
    float answer = facing * facing * (0.12 + ground.shallowness) * (0.35 + 1.3 * ground.roughness * ground.roughness);
    return ground.colour * (ground.contour * (0.09 + 1.3 * afterglow) + answer * (0.02 + 1.3 * afterglow));
}

void main() {
    float range = length(place) + 1e-6, blur = length(blurs);
    float age = fract(sweep() - bearingOf(place)), left = 1.0 - age, fromBeam = TAU * range * min(age, left);
    // Bending the age keeps its ends, so the glow is always gone when the beam comes round.
    float faded = age / (age + persistence * left), kept = 1.0 - faded;
    float afterglow = kept * kept * (0.3 * kept + 0.7 / (1.0 + 9.0 * faded)) * min(TAU * range * age / blur, 1.0);
    float wash = afterglow * afterglow;
    float beam = 3.0 * band(fromBeam, 0.018, blur) + 0.22 / (1.0 + 50.0 * fromBeam * fromBeam);
    float ring = band(range - RING_GAP * max(round(range / RING_GAP), 1.0), 0.011, blur);

    vec3 light = seaFloor(place / range, afterglow) + deep * (0.004 + 0.1 * wash);
    light += echo * (beam + ring * (0.22 + afterglow) + 0.3 * wash * wash);
    fragColor = finish(light * clamp(0.5 + (RADIUS - range) / blur, 0.0, 1.0) + rimGlow(range));
}
