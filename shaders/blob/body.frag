// Clear water under a swirling film. It shows the forest upside down, and mirrors the clearing in the film's colours.
flat in mat2x4 dropX, dropY;
flat in vec4 wobblePhase;
flat in uvec3 packedHues;
flat in vec2 gaze;
flat in float wobble, pixel;
in vec2 dropPoint;

#include "covering.glsl"
#include "drops.glsl"
#include "falloff.glsl"
#include "forest.glsl"
#include "rolled.glsl"
#if BUBBLE_LAYERS
#include "bubbles.glsl"
#endif

// A little more than water's, which fits more of the forest into the body.
const float REFRACTIVE_INDEX = 1.42;
// The shade shows brighter through the body than beside it, so that the body stands out.
const vec3 CLARITY = vec3(1.35, 1.9, 2.1);
// How far the index differs from red to blue.
const float DISPERSION = 0.012;
const vec3 INWARD = vec3(0.0, 0.0, -1.0);

struct Hit {
    // The normals where the ray enters and where it leaves.
    vec3 front, back;
    float coverage;
};

Hit trace() {
    vec2 place = wobbled(dropPoint);
    float square = squaredHeight(missesAt(place), keepRolled(2, film));
    vec3 point = vec3(place, sqrt(max(square, 0.3 * pixel * pixel))), outward = outwardAt(point);
    float radius = length(outward), coverage = clamp(0.5 + square / (2.6 * pixel * length(outward.xy)), 0.0, 1.0);
    vec4 slopes = 6.28 * wobble * WAVE_HEIGHT * waves(phasesAt(dropPoint) + 0.25) * outward.xyxy;
    vec3 front = normalize(outward + vec3(dot(slopes, WAVES_X), dot(slopes, WAVES_Y), 0.0));

    // The way through is taken as a chord of the nearest sphere, which stays smooth where a true search would crack.
    vec3 inside = refract(INWARD, front, 1.0 / REFRACTIVE_INDEX), exit = point - 2.0 * dot(inside, outward) * inside;
    vec3 ripples = 0.25 * radius * outward.z * waves(1.9 * exit.yzxx + 0.8 * exit.zxyy + wobblePhase.zwzw).xyz;
    return Hit(front, normalize(0.6 * outwardAt(exit) / radius + reflect(front, inside) + ripples), coverage);
}

// How many radians a direction turns across this pixel.
float blurOf(vec3 way) {
    vec3 across = dFdx(way), up = dFdy(way);
    return sqrt(max(dot(across, across), dot(up, up)) + 1e-10);
}

// Amounts of the inks.
vec3 forestLight(vec3 ray) {
    vec3 turned = normalize(ray + vec3(-ray.z * gaze, dot(ray.xy, gaze)));
    float texelsARadian = float(textureSize(forest, 0).y) * (0.33 - 0.22 * turned.z);
    return unpackLight(textureLod(forest, forestPlace(turned), log2(blurOf(turned) * texelsARadian)).rgb);
}

vec3 refracted(Hit hit, float blur, float index) {
    vec3 inside = refract(INWARD, hit.front, 1.0 / index);
    float leaving = dot(inside, hit.back), escape = 1.0 - index * index * (1.0 - leaving * leaving);
    float cosine = sqrt(max(escape, 0.0));
    vec3 onward = index * (inside - leaving * hit.back) + cosine * hit.back + vec3(0.3 * dropPoint / LENS_POWER, 0.0);
    // Where the ray cannot leave, the water is dark.
    return forestLight(onward) * smoothstep(-0.1, 0.3 + 3.0 * blur, escape);
}

// Each ink interferes at its own rate, as a wavelength does. Bands too fine for a pixel even out.
vec3 interference(vec3 normal, float blur) {
    vec2 place = 0.5 + (0.24 * dropPoint + 0.14 * normal.xy / (0.6 + normal.z)) / extent();
    float path = fringes * (textureLod(film, place, 0.0).r + 0.8 * normal.z);
    vec3 bands = waves(path * vec4(1.0, 1.02, 1.04, 0.0) + vec4(0.0, 0.3, 0.48, 0.0)).xyz;
    bands = 0.5 + 0.5 * bands * bell(14.0 * fringes * blur);
    return bands * bands * vec3(1.1, 0.6, 1.2);
}

vec3 inked(vec3 amounts) {
    return amounts * mat3(packedHues & 1023u, packedHues >> 10 & 1023u, packedHues >> 20) / 512.0;
}

// Blue bends more than red, which fringes whatever is bright.
vec3 transmitted(Hit hit, float blur) {
#if WAVELENGTHS > 1
    vec3 sum = vec3(0.0), total = vec3(0.0);
    for (int band = 0; band < WAVELENGTHS; band++) {
        float blueness = (float(band) + 0.5) / float(WAVELENGTHS);
        vec3 response = max(1.0 - 2.5 * abs(blueness - vec3(0.15, 0.5, 0.85)), 0.0);
        sum += response * inked(CLARITY * refracted(hit, blur, REFRACTIVE_INDEX + DISPERSION * (blueness - 0.5)));
        total += response;
    }
    return sum / total;
#else
    return inked(CLARITY * refracted(hit, blur, REFRACTIVE_INDEX));
#endif
}

void main() {
    Hit hit = trace();
    float blur = blurOf(hit.front), mirror = fresnel(hit.front.z, 0.0), rim = 1.0 - hit.front.z;
    // In an equal-area map, the reflection of a ray along z lies at the normal's own x and y.
    vec3 mirrored = mix(vec3(0.2), unpackLight(textureLod(clearing, 0.5 + 0.5 * hit.front.xy, 0.0).rgb), bell(3.0 * blur));
    float brightness = dot(mirrored, vec3(0.33));
    vec3 sheen = interference(hit.front, blur) * (min(brightness, 2.0) + 0.03) * (0.3 + 3.0 * rim * rim);
    vec3 through = transmitted(hit, blur);
#if BUBBLE_LAYERS
    vec2 bubbles = bubblesAt(dropPoint, -0.35 * hit.front.xy) * smoothstep(0.3, 0.7, hit.front.z);
    through = through * (1.0 - 0.8 * bubbles.x) + bubbles.y * inked(vec3(1.6, 0.5, 0.8));
#endif
    vec3 light = (1.0 - mirror) * through + inked(1.2 * mirror * mirrored + sheen);
    fragColor = covering(light + max(brightness - 2.5, 0.0), hit.coverage);
}
