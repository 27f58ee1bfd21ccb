// The face of the scope: the sea floor in the afterglow of the sweep, under range rings.

#stage vertex
#include "section.glsl"

void main() { drawSection(0.0, FACE); }

#stage fragment
#include "sounding.glsl"

#if SHADOW_STEPS
// 0 where a ridge stands between the ship and this pixel's ground.
float unshadowed(float height) {
    // The sonar is towed this far above the middle of the floor's heights.
    const float TOWED = 0.42;
    float clearance = 1.0;
    for (int index = 1; index <= SHADOW_STEPS; index++) {
        float share = float(index) / float(SHADOW_STEPS);
        share *= 0.6 * share;
        float ground = textureLod(seabed, seabedPlace(place * (1.0 - share)), 0.0).x;
        clearance = min(clearance, (mix(height, TOWED, share) - ground) / share);
    }
    return smoothstep(-0.25, 0.2, clearance);
}

// The single pings, which lie in rings as each spreads from the ship. They even out where they are too fine to show.
float pings(float range, float bearing, float blur) {
    const float GAP = 0.055;
    float count = floor(TAU * round(range / GAP));
    return 7.0 * bands(range / GAP, 0.19, blur / GAP) * bands(bearing * count, 0.19, blur / GAP);
}
#endif

// Slopes that face the ship answer loudest.
vec3 seaFloor(float range, float bearing, float afterglow) {
    Sounding ground = sounding();
    float facing = max(0.35 + 5.0 * dot(ground.slope, place / range), 0.0);
    float answer = facing * facing * (0.15 + ground.shallowness);
#if SHADOW_STEPS
    answer *= (0.08 + 1.2 * unshadowed(ground.height)) * (0.45 + 0.55 * pings(range, bearing, length(blurs)));
#else
    answer *= 0.35 + 1.3 * ground.roughness * ground.roughness;
#endif
    return ground.colour * (ground.contour * (0.1 + 1.3 * afterglow) + answer * (0.05 + 1.5 * afterglow));
}

void main() {
    float range = length(place) + 1e-6, blur = length(blurs), bearing = bearingOf(place);
    float age = fract(sweep() - bearing), left = 1.0 - age, fromBeam = TAU * range * min(age, left);
    // Bending the age keeps its ends, so the glow is always gone when the beam comes round.
    float faded = age / (age + persistence * left), kept = 1.0 - faded;
    float afterglow = kept * kept * (0.3 * kept + 0.7 / (1.0 + 9.0 * faded)) * min(TAU * range * age / blur, 1.0);
    float wash = afterglow * afterglow;
    float beam = 3.0 * band(fromBeam, 0.018, blur) + 0.22 / (1.0 + 50.0 * fromBeam * fromBeam);
    float ring = band(range - RING_GAP * max(round(range / RING_GAP), 1.0), 0.011, blur);

    vec3 light = seaFloor(range, bearing, afterglow) + deep * (0.004 + 0.1 * wash);
    light += echo * (beam + ring * (0.22 + afterglow) + 0.3 * wash * wash);
    fragColor = vec4(light * clamp(0.5 + (RADIUS - range) / blur, 0.0, 1.0) + rimGlow(range), 1.0);
}
