// The world on the band: sea, land, cloud and air, and by night its cities. For a fragment shader.
// Directions are in the ground's own axes: along the band, across it and up.
#include "falloff.glsl"
#include "hues.glsl"

flat in float time, cloudBias;

// The length of the band's one side, which goes twice round. Each tile fits into it a whole number of times.
const float SIDE_LENGTH = 48.0;
const float LAND_TILE = SIDE_LENGTH / 13.0, FINE_TILE = SIDE_LENGTH / 59.0, CLOUD_TILE = SIDE_LENGTH / 17.0;
const float CLOUD_HEIGHT = 0.012;

// Seen at a slant, the usual mipmap is too blurred.
const float SHARPENING = -0.9;

vec4 tileAt(sampler2D tile, vec2 place) {
#if FINE
    return texture(tile, place, SHARPENING) - 0.5;
#else
    return textureLod(tile, place, 0.0) - 0.5;
#endif
}

// Blends two mipmaps only near where they meet, so that most pixels read one.
float narrowBlend(float level) { return floor(level) + clamp(6.0 * fract(level) - 2.5, 0.0, 1.0); }

// It reddens as the sun sets.
vec3 sunlightAt(float height) { return mix(4.5 * lampHue() * (lampHue() + 0.1), vec3(2.1, 2.0, 1.8), smoothstep(0.0, 0.35, height)); }

vec3 groundColour(float height, float dryness) {
    vec3 sand = 0.24 * lampHue() + 0.04;
    vec3 colour = mix(forestHue() * (0.05 + 0.25 * max(dryness + 0.12, 0.0)), sand, smoothstep(0.0, 0.2, dryness + 0.5 * height));
    colour = mix(sand + 0.1, colour, smoothstep(0.0, 0.008, height));
    return mix(colour, vec3(0.8), smoothstep(0.2, 0.23, height));
}

// `blur` is the width of a pixel on the ground, and `range` is how far off it is.
vec3 lightOnGround(vec2 place, float blur, vec3 toSun, vec3 toEye, float range) {
    float level = log2(blur * float(textureSize(fineLand, 0).x) / FINE_TILE) + SHARPENING;
    vec4 broad = tileAt(land, place / LAND_TILE), fine = textureLod(fineLand, place / FINE_TILE, narrowBlend(level)) - 0.5;
#if FINE
    fine += vec4(0.2, 0.6, 0.6, 0.0) * tileAt(fineLand, place * 229.0 / SIDE_LENGTH);
#endif
    float height = broad.x + 0.16 * fine.x + 0.01, ashore = clamp(300.0 * height + 0.5, 0.0, 1.0);

    // `shading` is the cloud a little way towards the sun.
    vec4 aloft = tileAt(clouds, (place + vec2(0.004 * time, 0.7) + CLOUD_HEIGHT * toEye.xy / (toEye.z + 0.2)) / CLOUD_TILE);
    float cloud = aloft.x - 0.26 * fine.x + cloudBias;
    float shading = cloud + 0.25 * dot(aloft.yz + 0.4 * fine.zy, toSun.xy) + 0.02;

    float day = smoothstep(-0.1, 0.25, toSun.z);
    vec3 sunlight = sunlightAt(toSun.z), skylight = airHue() * (0.08 + 0.1 * day);
    vec2 slope = (broad.yz + fine.yz) * (0.5 + 14.0 * clamp(height, 0.0, 0.2));
    float relief = max(dot(normalize(vec3(-slope, 1.0)), toSun), 0.0) * day;
    vec3 unshaded = sunlight * (1.0 - 0.8 * smoothstep(0.0, 0.1, shading));
    vec3 soil = groundColour(height + 0.06 * fine.x * step(0.1, height), 0.8 * broad.w + 0.25 * fine.y - 0.05) * (relief * unshaded + skylight);

    float shallow = bell(38.0 * height), glint = bell(9.0 * (normalize(toSun + toEye).xy + 0.12 * fine.yz));
    vec3 sea = (0.04 * airHue() + 0.17 * shallow * (airHue() + 0.5 * forestHue())) * (max(toSun.z, 0.0) * unshaded + skylight);
    vec3 light = mix(sea + 1.1 * glint * day * unshaded * (lampHue() + 0.15), soil, ashore);

    // People live on the coasts, where it is not too dry.
    float lamps = ashore * bell(9.0 * height) * smoothstep(-0.1, 0.1, -broad.w) * (0.03 + 12.0 * (fine.w + 0.5));
    light += (lampHue() + 0.03 * lamps) * lamps * (1.0 - day) * (1.0 - day);

    float thickness = smoothstep(0.0, 0.16, cloud), bulge = clamp(0.85 + 5.0 * (cloud - shading), 0.25, 1.3);
    light = mix(light, sunlight * bulge * day * (0.2 + 0.7 * max(toSun.z, 0.0)) + 0.4 * skylight, 0.95 * thickness);
    // The air is thickest where it is seen at a slant and from far off, and it glows towards the sun.
    float ahead = max(-dot(toSun, toEye), 0.0), air = (0.025 + 0.012 * range) / (toEye.z + 0.03);
    vec3 haze = airHue() * (0.05 + 1.1 * day) + day * sunlight * (0.05 + 0.6 * ahead * ahead * ahead * ahead);
    return mix(light, haze, air / (1.0 + air));
}
