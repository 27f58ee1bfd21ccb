// The face of the scope: the sea floor in the afterglow of the sweep, under range rings.
#include "band.glsl"
#include "finish.glsl"
#include "lens-plane.glsl"
#include "sweep.glsl"

flat in vec3 echo, deep;
flat in vec2 ship;

const float CONTOURS = 22.0, RING_GAP = 2.5;

// Slopes that face the ship answer loudest.
vec3 seaFloor(vec2 p, vec2 outward, float blur, float afterglow, float inside) {
    vec4 ground = texture(seabed, 0.5 + 0.5 * (p + ship) / SEA);
    float steepness = CONTOURS * length(ground.yz) + 0.05;
    float contour = band((fract(CONTOURS * ground.x) - 0.5) / steepness, 0.009, blur);
    float shallow = smoothstep(-0.12, 0.28, ground.x), facing = max(0.3 + 5.0 * dot(ground.yz, outward), 0.0);
    float answer = facing * facing * (0.12 + shallow) * (0.35 + 1.3 * ground.w * ground.w);
    return mix(deep, echo, shallow) * (contour * (0.07 + inside * (0.02 + 1.3 * afterglow)) + inside * answer * (0.02 + 1.3 * afterglow));
}

void main() {
    Spot spot = floorSpot();
    float range = length(spot.place) + 1e-6, bearing = bearingOf(spot.place), blur = 1.2 * spot.blur;
    float inside = 1.0 - smoothstep(-blur, blur, range - RADIUS);

    float age = fract(sweep() - bearing), fromBeam = TAU * range * min(age, 1.0 - age);
    float left = 1.0 - age, afterglow = left * left * (0.3 * left + 0.7 / (1.0 + 9.0 * age)) * smoothstep(0.0, blur, TAU * range * age);
    float beam = 3.0 * band(fromBeam, 0.018, blur) + 0.22 / (1.0 + 50.0 * fromBeam * fromBeam);
    float ring = band(range - RING_GAP * max(round(range / RING_GAP), 1.0), 0.011, blur);

    float surround = smoothstep(1.6, 2.6, range - RADIUS) * (1.0 - smoothstep(1.0, 13.0, range - RADIUS));
    vec3 light = seaFloor(spot.place, spot.place / range, blur, afterglow, inside) * (inside + surround);
    light += inside * (deep * (0.004 + 0.1 * afterglow * afterglow) + echo * (beam + ring * (0.22 + afterglow) + 0.3 * afterglow * afterglow * afterglow * afterglow));
    light += deep * 0.012 / (1.0 + 0.5 * (range - RADIUS) * (range - RADIUS));
    fragColor = finish(light);
}
