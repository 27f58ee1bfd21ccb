// The face of the scope: the sea floor in the afterglow of the sweep, under range rings and a scale of degrees.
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
    float contour = bands(CONTOURS * ground.x, 0.009 * steepness, blur * steepness);
    float shallow = smoothstep(-0.12, 0.28, ground.x), facing = max(0.3 + 5.0 * dot(ground.yz, outward), 0.0);
    float answer = facing * facing * (0.12 + shallow) * (0.35 + 1.3 * ground.w * ground.w);
    return mix(deep, echo, shallow) * (contour * (0.04 + inside * (0.03 + 1.1 * afterglow)) + inside * answer * (0.02 + 1.3 * afterglow));
}

float graticule(float range, float bearing, float blur, float inside) {
    float circle = TAU * range + 0.01;
    float rings = bands(range / RING_GAP, 0.01 / RING_GAP, blur / RING_GAP);
    float spokes = bands(12.0 * bearing, 12.0 * 0.007 / circle, 12.0 * blur / circle);
    float degrees = bands(360.0 * bearing, 0.07, 360.0 * blur / circle) * band(range - RADIUS - 0.22, 0.1, blur);
    float fives = bands(72.0 * bearing, 0.022, 72.0 * blur / circle) * band(range - RADIUS - 0.32, 0.2, blur);
    float rims = band(range - RADIUS, 0.022, blur) + 0.25 * band(range - RADIUS - 1.45, 0.012, blur);
    float collar = band(range - RADIUS - 1.75, 0.09, blur) * bands(6.0 * bearing + 0.02 * now(), 0.36, 6.0 * blur / circle);
    return inside * (0.4 * rings + 0.16 * spokes) + 0.6 * degrees + fives + rims + 0.1 * collar;
}

void main() {
    Spot spot = floorSpot();
    float range = length(spot.place) + 1e-6, bearing = bearingOf(spot.place), blur = 1.2 * spot.blur;
    float inside = 1.0 - smoothstep(-blur, blur, range - RADIUS);

    float age = fract(sweep() - bearing), fromBeam = TAU * range * min(age, 1.0 - age);
    float left = 1.0 - age, afterglow = left * left * left * (0.3 + 0.7 / (1.0 + 14.0 * age)) * smoothstep(0.0, blur, TAU * range * age);
    float beam = 3.0 * band(fromBeam, 0.018, blur) + 0.22 / (1.0 + 50.0 * fromBeam * fromBeam);
    float lamp = 1.0 / (1.0 + 5.0 * fromBeam * fromBeam / (range * range));

    float surround = smoothstep(1.6, 2.6, range - RADIUS) * (1.0 - smoothstep(0.0, 9.0, range - RADIUS - 1.0));
    vec3 light = seaFloor(spot.place, spot.place / range, blur, afterglow, inside) * (inside + surround);
    light += inside * (deep * (0.003 + 0.1 * afterglow * afterglow) + echo * (beam + 0.25 * afterglow * afterglow * afterglow * afterglow));
    light += mix(echo, vec3(1.0), 0.15) * graticule(range, bearing, blur, inside) * (0.45 + 0.5 * afterglow + lamp);
    light += deep * 0.02 * (0.3 + lamp) / (1.0 + 0.8 * (range - RADIUS) * (range - RADIUS));
    fragColor = finish(light);
}
