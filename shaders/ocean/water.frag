// A ray is marched to the swell, which is four long waves. Shorter waves only tilt the surface there, and those too
// small for a pixel make it rough instead. The water then reflects the sky.
#include "halves.glsl"
#include "seascape.glsl"

#stage vertex
#include "hash.glsl"

flat out float eyeHeight;
flat out vec4 swellCycles;
// The direction and the light of the sun, or once that has set, of the moon. Then the water's own colours.
flat out uvec2 packedKey, packedKeyColour, packedDeep, packedCrest;

void main() {
    coverHalf(-1.0);
    swellCycles = fract(SWELL_RATE * time + random4(seedKey()));
    eyeHeight = 2.0 + lookout + swell * (0.8 + 0.3 * dot(SWELL_HEIGHT.xy, cos(TAU * swellCycles.xy)));
    eyeHeight = max(eyeHeight, highestCrest() + 0.2);

    bool isSunUp = sky.sunlight != vec3(0.0);
    vec3 key = isSunUp ? sky.sun : sky.moon;
    vec3 keyColour = isSunUp ? sky.sunlight : sky.moonlight;
    vec3 waterHue = themedTint(mix(hueLike(vec3(0.02, 0.9, 0.7)), vec3(0.03, 0.65, 0.62), 0.55), accentHue());
    float daylight = sky.zenith.r + sky.zenith.g + sky.zenith.b, overhead = smoothstep(0.1, 0.35, sky.sun.y);
    vec3 deepColour = (0.13 + 0.06 * overhead) * sky.zenith + waterHue * daylight * (0.025 + 0.05 * overhead);
    vec3 crestColour = waterHue * (0.4 * daylight + 0.13 * max(keyColour.r, keyColour.b) * (1.0 - 0.6 * overhead));
    // With no moon, plankton light the crests.
    crestColour += 0.26 * smoothstep(0.4, 1.0, sky.starlight) * themed(mix(waterHue, SKY_BLUE, 0.6), accentHue());

    packedKey = packHalves(vec4(key, 0.0));
    packedKeyColour = packHalves(vec4(keyColour, 0.0));
    packedDeep = packHalves(vec4(deepColour, 0.0));
    packedCrest = packHalves(vec4(crestColour, 0.0));
}

#stage fragment
#include "complex.glsl"
#include "noise.glsl"

flat in float eyeHeight;
flat in vec4 swellCycles;
flat in uvec2 packedKey, packedKeyColour, packedDeep, packedCrest;

vec3 key() { return unpackHalves(packedKey).xyz; }
vec3 keyColour() { return unpackHalves(packedKeyColour).rgb; }
vec3 deepColour() { return unpackHalves(packedDeep).rgb; }
vec3 crestColour() { return unpackHalves(packedCrest).rgb; }

// Less than a pixel where there are several to one.
float sampleWidth() { return WATER_SAMPLES > 1 ? 0.6 * pixel : pixel; }

// The waves. Each has a wide trough at phase 0 and a narrow crest at -1 and 1. Polynomials cost less than sines.

vec4 wavePhase(vec4 cycles) { return 2.0 * fract(cycles) - 1.0; }

vec4 waveHeight(vec4 phase) {
    vec4 square = phase * phase;
    return square * (1.5 - 0.5 * square * square) - 0.43;
}

// The rise in one cycle.
vec4 waveSlope(vec4 phase) {
    vec4 square = phase * phase;
    return 6.0 * phase * (1.0 - square * square);
}

// One slow curve across the sea shifts each wave of the swell, which keeps the crests from running straight.
const vec2 BEND_CYCLES = vec2(0.017, 0.0053);
const vec4 BEND_SHIFT = vec4(0.5, -0.9, 1.1, -1.5);
float bendPhase(vec3 ray, float depth) { return 2.0 * fract(dot(BEND_CYCLES, ray.xz) * depth + 0.3) - 1.0; }

vec4 skewedSwellX() { return SWELL_X + swellSkew * SWELL_Z; }

vec4 swellPhase(vec3 ray, float depth) {
    float bend = bendPhase(ray, depth);
    return wavePhase((skewedSwellX() * ray.x + SWELL_Z * ray.z) * depth + swellCycles + BEND_SHIFT * (bend - bend * abs(bend)));
}

// Far off the swell flattens, the shortest waves first, since the march would step over them.
vec4 swellHeights(float depth) { return max(SWELL_HEIGHT - depth * (SWELL_HEIGHT / vec4(400.0, 260.0, 160.0, 100.0)), 0.0); }

// How far a ray that points down goes to the swell. `skim` nears 1 where it only just clears a crest on the way.
float march(vec3 ray, out float skim) {
    // Start level with the highest crest that there can be.
    float top = highestCrest(), depthForDrop = 1.0 / -ray.y;
    top *= clamp(1.0 - (eyeHeight - top) * depthForDrop / 400.0, 0.0, 1.0);
    float depth = (eyeHeight - top) * depthForDrop, strideForGap = 1.0 / (0.07 * top - ray.y);
    float stride = 0.0, gap = 1e3, lastGap = 1e3, leastGap = 1e3;
    int stepsLeft = 40;
    do {
        depth += stride;
        lastGap = gap;
        gap = eyeHeight + ray.y * depth - swell * dot(swellHeights(depth), waveHeight(swellPhase(ray, depth)));
        leastGap = gap > lastGap ? min(leastGap, lastGap) : leastGap;
        stride = gap > 0.0 ? min(gap * strideForGap + LEAST_STRIDE * depth, 0.7 + (0.1 + LEAST_STRIDE) * depth) : stride;
    } while (gap > 0.0 && --stepsLeft > 0);
    skim = max(1.0 - leastGap / (1.5 * sampleWidth() * depth), 0.0);
    // The last stride ended under water, so go back to where the gap was 0.
    return depth + stride * min(gap, 0.0) / max(lastGap - gap, 1e-6);
}

struct Surface {
    float height;
    vec2 slope;
    float roughness;  // the variance of the slopes that are too small to see
    float chopHeight;
};

// Chop is the shorter waves, in octaves of four.
const float COARSEST_CHOP = 0.27;                     // cycles a metre
const int CHOP_OCTAVES = FINEST_CHOP > 30.0 ? 9 : 7;  // those that are not drawn make the water rough
const float CHOP_STEP = 2.13;                         // how many times shorter each octave is
const vec4 CHOP_X = vec4(0.17, -0.62, 1.12, -0.45);
const vec4 CHOP_Z = vec4(0.98, 1.01, 0.88, 1.66);
const vec4 CHOP_HEIGHT = vec4(1.0, 0.8, 0.55, 0.5);
const vec4 CHOP_RATE = vec4(1.0, 1.09, 1.19, 1.31);
const float CHOP_VARIANCE = 7.0;  // of the slope of those four together

Surface swellSurface(vec3 ray, float depth) {
    vec4 phase = swellPhase(ray, depth), heights = swell * swellHeights(depth), slopes = heights * waveSlope(phase);
    vec2 bendSlope = BEND_CYCLES * (2.0 - 4.0 * abs(bendPhase(ray, depth))) * dot(slopes, BEND_SHIFT);
    return Surface(dot(heights, waveHeight(phase)), vec2(dot(slopes, skewedSwellX()), dot(slopes, SWELL_Z)) + bendSlope, 0.0, 0.0);
}

// Adds the same four waves again and again, each time smaller and turned, until they are too small for the pixel.
void addChop(inout Surface surface, vec3 ray, float depth) {
    // `axis` is a complex number of length 1, so multiplying by it turns a point.
    vec2 place = ray.xz * depth, axis = vec2(0.96, 0.28);
    float graze = max(dot(surface.slope, ray.xz) - ray.y, 0.0);
    float blur = sampleWidth() * depth / (0.005 + 0.85 * graze - 0.08 * ray.y);

    // The wind catches the tops of the swell, so the finest ripples are stronger there.
    float steepness = mix(0.0105, 0.028, wind), growth = mix(0.76, 1.04, sqrt(wind)) + 0.04 * surface.height;
    float frequency = COARSEST_CHOP, wavelength = 1.0 / frequency, cycles = 0.28 * time;
    vec2 parallax = ray.xz / (0.75 + 2.0 * graze);

    // Every octave starts as roughness, and each that is drawn is taken from it.
    float undrawn = 0.0;
    for (int octave = 0; octave < CHOP_OCTAVES; octave++) undrawn = undrawn * growth * growth + steepness * steepness;

    do {
        float strength = steepness * clamp(3.2 - 10.0 * blur * frequency, 0.0, 1.0);
        vec2 at = times(place, axis) * frequency;
        vec4 phase = wavePhase(CHOP_X * at.x + CHOP_Z * at.y + CHOP_RATE * cycles), slopes = waveSlope(phase);
        vec2 slope = vec2(dot(slopes, CHOP_HEIGHT * CHOP_X), dot(slopes, CHOP_HEIGHT * CHOP_Z));
        slope = strength * times(slope, conjugate(axis));
        surface.slope += slope;
        undrawn -= strength * strength;

        // Small waves bunch up on the crests of larger ones, and the ray meets a crest sooner than a trough.
        float height = strength * (dot(CHOP_HEIGHT, phase * phase) - 1.0);
        surface.chopHeight += wavelength * height;
        place += wavelength * (0.38 * slope - height * parallax);

        axis = times(axis, axis.y > 0.0 ? vec2(0.661, -0.75) : vec2(0.543, 0.84));
        frequency *= CHOP_STEP;
        wavelength /= CHOP_STEP;
        cycles *= 1.32;
        steepness *= growth;
    } while (frequency < FINEST_CHOP && blur * frequency < 0.32);
    surface.roughness = CHOP_VARIANCE * max(undrawn, 1e-6);
}

// Far waves are too close together to draw, but their faces still show as short dashes. Noise stands in for them.
void addFarWaves(inout Surface surface, vec3 ray, float depth) {
    vec2 place = vec2(1.1 * ray.x / ray.z, 3.0 * sqrt(max(0.3 * surface.height / depth - ray.y, 0.0) + 0.002));
    float strength = max(2.1 * sqrt(surface.roughness) * smoothstep(6.0, 20.0, depth) - 0.03, 0.0);
    float blur = 4.5 * sampleWidth() / place.y, scale = 80.0;
    // The second layer starts further off and is turned half round, so the two slide through each other.
    do {
        float seen = clamp(1.7 - abs(scale) * blur, 0.0, 1.0);
        surface.slope.y += strength * seen * (noise(scale * place + vec2(0.4, -0.7) * time) - 0.5);
        scale *= -2.2;
        strength *= min(depth / 12.0 - 1.0, 1.0);
    } while (scale < 0.0 && -scale * blur < 1.7 && strength > 0.0);
}

// The light on the water.

// The sun or the moon shows wherever the surface is tilted to mirror it. Roughness spreads each glint wider and dimmer.
float glitter(Surface surface, vec3 ray) {
    vec3 halfway = key() - ray;
    // Halving the tilt that is needed sideways makes the path twice as wide.
    vec2 miss = surface.slope + vec2(0.5, 1.0) * halfway.xz / max(halfway.y, 1e-4);
    float sharpness = 1.0 / (0.0007 + 1.1 * surface.roughness);
    float glint = 1.0 / (1.0 + sharpness * dot(miss, miss));
    glint *= glint;
    return sharpness * glint * (0.008 + 0.25 * glint);
}

// The share of the water that is foam: lace that the wind leaves on the tops of the swell.
float foam(Surface surface, vec2 place, float blur) {
    float patches = noise(vec2(0.11, 0.23) * place + 0.05 * time);
    float amount = smoothstep(0.95, 1.9, 0.42 * surface.height + 1.8 * surface.chopHeight + 0.75 * patches + 0.85 * wind);
    vec2 warped = vec2(2.3, 2.9) * place + 0.6 * surface.slope + vec2(0.0, 0.5 * time);
    float lace = abs(fbm(warped, 5) - 0.5) + 0.1 * fbm(9.0 * warped, 3) - 0.03;
    return min(3.0 * amount, 1.0) * mix(smoothstep(-0.02, 0.2, 0.17 * amount - lace), 0.35 * amount, min(3.0 * blur, 1.0));
}

// What a ray finds at the water: light of its own, and a share of the air that lies in the mirrored direction.
struct Water {
    vec3 light;
    vec3 mirrored;
    float reflectance;
};

Water waterAlong(vec3 ray) {
    float skim, depth = march(ray, skim);
    Surface surface = swellSurface(ray, depth);
    // One step of Newton's method corrects the march, whose error would smear the ripples on a steep face.
    depth += (eyeHeight + ray.y * depth - surface.height) / max(dot(surface.slope, ray.xz) - ray.y, 0.08);
    float swellSlope = surface.slope.y;
    addChop(surface, ray, depth);
    addFarWaves(surface, ray, depth);
    // A crest's outline is seen edge on. Easing into that slope antialiases it.
    surface.slope.y = mix(surface.slope.y, ray.y, skim);

    // Slopes that face the eye hide those that face away, so what is seen is never quite edge on.
    float graze = dot(surface.slope, ray.xz) - ray.y;
    float seenGraze = 0.37 * graze + 0.63 * sqrt(graze * graze + 0.001 + 0.008 * wind + 2.3 * surface.roughness);
    // The slopes are gentle, so the normal needs no normalising.
    vec3 mirrored = ray + 1.9 * seenGraze * vec3(-surface.slope.x, 1.0, -surface.slope.y);
    // What is mirrored downwards meets the next wave, and little of it comes back.
    float reflectance = fresnel(seenGraze, 0.025) * clamp(1.0 + 2.5 * mirrored.y, 0.25, 1.0);
    mirrored.y = 0.36 * abs(mirrored.y) + 0.48 * seenGraze + 0.005;

    // The low sun shines through the crests, most of all where a ripple tilts towards the eye.
    float crest = smoothstep(-0.5, 1.2, surface.height) * max(0.15 + 3.6 * surface.slope.y - 2.2 * swellSlope, 0.0);
    float facing = max(1.0 - 1.5 * (ray.x - key().x) * (ray.x - key().x), 0.0);
    facing *= facing;
    crest *= min(0.3 + depth / 20.0, 1.0) * (0.15 + facing * facing);

    vec3 glints = keyColour() * glitter(surface, ray) * smoothstep(-0.12, 0.04, graze);
    vec3 light = mix(deepColour() + crestColour() * crest, glints + 0.5 * mirrored.y * sky.horizon, reflectance);
#if HAS_FOAM
    float white = foam(surface, ray.xz * depth, sampleWidth() * depth / seenGraze);
    light = mix(light, 1.6 * ambientLight(sky) + keyColour() * max(0.2 + 0.9 * key().y - 0.8 * surface.slope.y, 0.0), white);
    reflectance *= 1.0 - white;
#endif
    return Water(light, mirrored, reflectance);
}

vec3 lightAlong(vec3 ray) {
    float skyShare = clamp(ray.y / sampleWidth() + 0.5, 0.0, 1.0);
    Water water = waterAlong(vec3(ray.x, min(ray.y, -1e-4), ray.z));

    // In the distance the water fades into the air at the horizon.
    float haze = max(skyShare, 0.3 * bell(70.0 * ray.y));
    vec3 towards = mix(water.mirrored, vec3(ray.x, max(ray.y, 0.0), ray.z), haze);
    vec3 clear = skyDome(sky, towards) + keyColour() * nearLight(towards, key());
    vec3 colour = (1.0 - haze) * water.light + mix(water.reflectance, 1.0, haze) * clear;
    float near = nearLight(ray, key());
    return colour + (1.0 - skyShare) * 0.6 * near * near * keyColour();
}

vec4 sampleAt(vec2 offset) { return vec4(lightAlong(normalize(heading + vec3(offset, 0.0))), 1.0); }

void main() {
#if WATER_SAMPLES == 1
    // Software rendering is half as slow again inside a loop, even one that runs once.
    fragColor = sampleAt(vec2(0.0));
#else
    // On a turned grid, no two samples share a row or a column.
    vec2 offset = vec2(0.125, 0.375) * pixel;
    fragColor = vec4(0.0);
    for (int left = WATER_SAMPLES; left > 0; left--) {
        // One glint in full would outshine the other samples, and leave its edge jagged.
        fragColor += min(sampleAt(offset), 8.0) / float(WATER_SAMPLES);
        offset = vec2(-offset.y, offset.x);
    }
#endif
}
