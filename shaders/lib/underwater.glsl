// A mesh in the water of sea-light.glsl. Its vertex shader ends with placeInWater, and its fragment shader with
// seenThroughWater, which suits focus.glsl.
#include "sea-light.glsl"

#stage vertex
out vec3 veil, clarity, sunlight;
flat out vec3 skylight;
out vec2 causticsPlace;

void placeInWater(vec3 point) {
    lens = cameraLens(aperture);
    float range = distance(point, lens.eye), depth = range * murk / VISIBILITY;
    vec3 sunlit = colourOf(SUNLIT_WATER);
    float clear = exp(-depth * sqrt(depth));
    veil = openWater((point - lens.eye) / range) * (1.0 - clear);
    clarity = clear * exp(-(0.1 + 2.2 * depth) * (1.0 - sunlit / max(sunlit.r, max(sunlit.g, sunlit.b))));

    vec2 place = alongSun(point);
    sunlight = colourOf(SUNLIGHT) * sunPatches(place);
    skylight = mix(sunlit, colourOf(DEEP_WATER), 0.3);
    // Bending the tile hides its repeats.
    causticsPlace = (mat2(0.87, 0.5, -0.5, 0.87) * place + 0.3 * sin(0.8 * place.yx)) / CAUSTICS_TILE;
    gl_Position = throughLens(point);
}

#stage fragment
in vec3 veil, clarity, sunlight;
flat in vec3 skylight;
in vec2 causticsPlace;

// The sun's strength, about 1 on average, this many metres from here.
vec3 causticsAt(vec2 offset) {
    vec3 stored = texture(caustics, causticsPlace + offset / CAUSTICS_TILE, -0.7).rgb;
    return 16.0 * stored * stored;
}

vec4 seenThroughWater(vec3 light) { return packedLight(light * clarity + veil, gl_FragCoord.w); }
