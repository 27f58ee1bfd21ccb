// The glass with its faint raster and a window's reflection, and the bezel that the phosphor lights.

#stage vertex
#include "lens-screen.glsl"
#include "screen.glsl"

flat out vec3 colour;
flat out vec2 size;

void main() {
    aimLens();
    coverScreen();
    colour = phosphorColour();
    size = glassSize();
}

#stage fragment
#include "band.glsl"
#include "bloom-light.glsl"
#include "falloff.glsl"
#include "lens-plane.glsl"
#include "noise.glsl"
#include "view.glsl"

flat in vec3 colour;
flat in vec2 size;

const float CORNER = 2.2, BEVEL = 1.3;

// Specks and smears on the glass, as the share of the light behind them that they scatter.
float dustAt(vec2 p, float blur) {
    vec3 chance = random3(cellKey(ivec2(floor(2.0 * p))));
    float speck = band(length(fract(2.0 * p) - 0.2 - 0.6 * chance.xy), 0.04, 0.02 + 2.0 * blur) * bell(12.0 * blur);
    float smear = noise(0.3 * p) * noise(vec2(0.6 * p.x, 5.0 * p.y + 2.0 * p.x));
    return 3.0 * pow(chance.z, 8.0) * speck + 0.15 * smear * smear;
}

void main() {
    Spot spot = wallSpot();
    float blur = 1.5 * spot.blur;
    vec2 p = spot.place, share = p / size;
    vec2 past = abs(p) * (0.95 + 0.05 * curvature * min(share.yx * share.yx, 2.0)) - size + CORNER;
    float outside = length(max(past, 0.0)) + min(max(past.x, past.y), 0.0) - CORNER;
    float glass = 1.0 - smoothstep(-blur, blur, outside);

    float hum = fract(0.5 * share.y + 0.07 * now());
    float raster = 1.0 + 7.0 * hum * hum * hum * (1.0 - hum);
    float middle = max(1.0 - 0.45 * dot(share, share), 0.0) * smoothstep(0.0, 1.5, -outside);
    vec2 mirrored = ray.xy / max(-ray.z, 0.05) + 0.42 * share * (1.0 + 0.25 * dot(share, share));
    float window = boxCover(vec2(abs(mirrored.x - 0.98) - 0.11, mirrored.y - 0.52), vec2(0.095, 0.2), vec2(0.035, 0.1));

    float bevel = band(outside - 0.5 * BEVEL - 0.15, 0.5 * BEVEL, blur + 0.05) * max(1.0 - 0.45 * outside, 0.0);
    float rim = band(outside - BEVEL - 0.2, 0.04, blur + 0.05);
    float facing = 0.55 - 0.45 * clamp(share.y, -1.0, 1.0);
    vec3 spill = mix(colour, vec3(0.3, 0.5, 0.8), 0.5) * facing;
    vec3 inside = colour * 0.0025 * raster * middle + vec3(0.004, 0.006, 0.009) * window;
    vec3 bezel = colour * facing * (0.018 * bevel + 0.1 * rim) + spill * 0.004 / (1.0 + 0.02 * outside * outside);
    // The glow stays close to the letters, so that the tube keeps its black.
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec3 haze = hazeAt(place), halation = glow * (0.24 * glowAt(place) + 0.05 * haze);
#if FINE
    // The beam never goes quite dark, so its lines show wherever the glass is lit.
    float scan = 0.25 + 1.5 * bands(4.5 * p.y, 0.25, 4.5 * blur);
    inside *= scan;
    halation *= mix(1.0, scan, 0.7 * glass);
    inside += (haze + 0.01) * dustAt(p, blur);
    bezel *= 1.0 + 0.8 * (noise(9.0 * p) - 0.5) * bell(9.0 * blur);
#endif
    fragColor = vec4(mix(bezel, inside, glass) + halation * (0.3 + 0.7 * glass), 1.0);
}
