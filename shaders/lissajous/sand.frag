// Lights the sand by a low lamp, by the marbles, and by the heat that they leave.

#stage vertex
#include "figure.glsl"
#include "lens-screen.glsl"

flat out vec3 toLamp, lampLight, glow, ember;
// The x and z of the first four marbles, and of the fifth. Those that are not used are far away.
flat out vec4 marbleX, marbleZ;
flat out vec2 lastMarble;

vec2 placeOf(int marble) { return marble < comets ? marbleCentre(marble).xz : vec2(99.0); }

void main() {
    aim();
    vec2 bearing = rotate(lamp_bearing) * vec2(lens.axes[0].z, -lens.axes[0].x);
    toLamp = normalize(vec3(bearing.x, 0.2, bearing.y));
    lampLight = lampHue();
    glow = glowHue();
    ember = emberHue();
    for (int marble = 0; marble < 4; marble++) {
        vec2 place = placeOf(marble);
        marbleX[marble] = place.x;
        marbleZ[marble] = place.y;
    }
    lastMarble = placeOf(4);
    coverScreen();
}

#stage fragment
#include "falloff.glsl"
#include "hash.glsl"
#include "lens-plane.glsl"
#include "noise.glsl"

const float GRAINS = 230.0;  // to a unit
const float MARBLE_HEIGHT = 0.1;

flat in vec3 toLamp, lampLight, glow, ember;
flat in vec4 marbleX, marbleZ;
flat in vec2 lastMarble;

// The slope of the low ripples that the sand has where nothing has rolled.
vec2 ripples(vec2 point, float blur) {
    float phase = dot(point, vec2(23.0, 44.0)) + 4.0 * sin(3.1 * point.x + 1.7 * sin(2.3 * point.y));
    float wave = abs(2.0 * fract(phase / 6.0) - 1.0);
    return vec2(0.035, 0.06) * (2.0 * smoothstep(0.1, 0.9, wave) - 1.0) * bell(12.0 * blur);
}

vec4 marbleLight(vec4 x, vec4 z, vec2 slope) {
    vec4 nearness = inversesqrt(x * x + z * z + MARBLE_HEIGHT * MARBLE_HEIGHT);
    return max(MARBLE_HEIGHT - 0.6 * (x * slope.x + z * slope.y), 0.01) * nearness * nearness * nearness;
}

void main() {
    Spot spot = floorSpot();
    vec2 point = vec2(spot.place.x, -spot.place.y);
    vec4 groove = texture(relief, gl_FragCoord.xy / u_resolution);
    vec2 slope = (groove.xy - 0.5 * groove.a) / 0.45 + (1.0 - groove.a) * ripples(point, spot.blur);

    // Each grain is a small dome with a tilt and a shade of its own.
    vec2 grid = GRAINS * mat2(0.8, 0.6, -0.6, 0.8) * point;
#if FINE
    grid += 1.6 * vec2(noise(0.5 * grid), noise(0.5 * grid + 9.0));
#endif
    vec4 grain = random4(cellKey(ivec2(floor(grid)))) - 0.5;
    vec2 inGrain = fract(grid) - 0.5 - 0.5 * grain.wz;
    float sharpness = 1.0 / (1.0 + 0.6 * GRAINS * GRAINS * spot.blur * spot.blur);
    float dome = max(1.0 - 5.0 * dot(inGrain, inGrain), 0.0) * sharpness;
    slope += 0.8 * dome * grain.xy;
#if FINE
    slope += 0.3 * groove.a * (vec2(noise(70.0 * point), noise(70.0 * point + 9.0)) - 0.5) * bell(50.0 * spot.blur);
    slope += 0.4 * (vec2(noise(2.7 * grid), noise(2.7 * grid + 9.0)) - 0.5) * bell(2.0 * GRAINS * spot.blur);
#endif

    float facing = max(toLamp.y - dot(slope, toLamp.xz), 0.0), pool = bell((point - 0.6 * toLamp.xz) / 1.9);
    float warm = dot(marbleLight(marbleX - point.x, marbleZ - point.y, slope), vec4(1.0));
    warm += marbleLight(vec4(lastMarble.x - point.x), vec4(lastMarble.y - point.y), slope).x;
    vec3 light = lampLight * pool * (0.006 + facing * (0.06 + 1.9 * facing)) + 0.034 * warm * glow;
    // Steep sand is shaded by the next ridge.
    light /= 1.0 + 1.0 * dot(slope, slope);
    light *= 1.0 + 1.2 * dome * grain.z;

    float heat = groove.z * groove.z * (1.0 + 2.0 * dome * grain.w);
    light += heat * (5.0 * ember + 40.0 * heat * glow);
    if (sparks) {
        float glint = step(0.485, grain.w) * bell(9.0 * (grain.x - 0.4 * ray.x));
        light += glint * dome * (5.0 * pool * (lampLight + 0.4) * (0.1 + facing) + 1.5 * warm * glow);
    }
    fragColor = vec4(light, 1.0);
}
