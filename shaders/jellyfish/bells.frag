// Each bell is a clear dome with a striped one inside it. Both sides of each are drawn, and their light adds up.

#stage vertex
#include "jellyfish.glsl"

const ivec2 NEAR_GRID = FINENESS * ivec2(12, 5), INNER_GRID = FINENESS * ivec2(5, 2), FAR_GRID = FINENESS * ivec2(4, 2);

out vec2 place;  // turns round the axis, and the way from the top to the rim
out vec2 plan;   // the same place as seen from above
out vec3 normal;
out float upward, flaring;
flat out vec3 bodyColour, rimColour;
flat out vec2 shine;  // the normal that mirrors the light from above
flat out float blur, opacity, inner;

vec2 domeProfile(float down, float inset) {
    vec2 profile = bellProfile(down, jelly.pulse);
    return profile - inset * vec2(0.18 * profile.x, 0.22) * (1.0 - down * down * down);
}

void main() {
    int outerPieces = NEAR_GRID.x * NEAR_GRID.y;
    int piece = choosePiece(outerPieces + INNER_GRID.x * INNER_GRID.y, FAR_GRID.x * FAR_GRID.y);
    inner = float(piece >= outerPieces);
    ivec2 grid = piece >= outerPieces ? INNER_GRID : jelly.index < NEAR ? NEAR_GRID : FAR_GRID;
    place = gridPlace(piece % outerPieces, grid);

    float angle = TAU * place.x;
    plan = place.y * vec2(cos(angle), sin(angle));
    vec2 profile = domeProfile(place.y, inner), tangent = normalize(domeProfile(place.y + 0.01, inner) - profile);
    profile.y += rimLift(angle) * place.y * place.y;
    normal = revolve(vec2(-tangent.y, tangent.x), angle);
    gl_Position = clipPosition(inView(revolve(profile, angle).xy, 0.0));

    upward = 0.5 + 0.5 * (rotate(-jelly.heading) * normal.xy).y;
    shine = rotate(jelly.heading) * vec2(0.1, 0.72);
    flaring = flare(place.y);
    bodyColour = jelly.bodyColour;
    rimColour = jelly.rimColour;
    blur = (jelly.blur + pixelSize()) / jelly.size;
    opacity = jelly.opacity;
}

#stage fragment
#include "band.glsl"
#include "falloff.glsl"
#include "noise.glsl"

in vec2 place;
in vec2 plan;
in vec3 normal;
in float upward, flaring;
flat in vec3 bodyColour, rimColour;
flat in vec2 shine;
flat in float blur, opacity, inner;

float zigzag(float x) { return abs(2.0 * fract(x) - 1.0); }

void main() {
    vec3 facing = normalize(normal);
    float down = place.y, headOn = abs(facing.z);
    vec2 soft = 0.7 * fwidth(place) + blur * vec2(0.15, 0.6) + 1e-4;

    // A thin wall is brightest where the eye looks along it.
    float outline = smoothstep(0.0, 0.015 + 4.5 * blur + 0.35 * inner, headOn * headOn);
    float wall = outline / (0.16 + headOn);

    // The rim is cut into 24 lobes, with a tentacle in each notch.
    float lobe = zigzag(24.0 * place.x), toRim = 0.99 - 0.04 * lobe * lobe * lobe * bell(30.0 * soft.x) - soft.y - down;
    float inside = smoothstep(-soft.y, soft.y, toRim), hem = bell(toRim / (0.012 + soft.y)) * 0.012 / (0.012 + soft.y);

    // The markings. Each evens out as it nears the size of a pixel.
    float fibres = mix(0.5, noise(120.0 * zigzag(place.x) + 0.8 * down), bell(90.0 * soft.x));
    float stripeWidth = 0.19 * smoothstep(0.1, 0.45, down) * (1.3 - down) * (0.7 + 0.6 * fibres);
    float stripes = bands(16.0 * place.x, stripeWidth, 0.1 + 16.0 * soft.x);
    float canals = bands(16.0 * place.x + 0.5, 0.02, 0.02 + 16.0 * soft.x) * smoothstep(0.1, 0.5, down);
    float freckles = smoothstep(0.72, 0.95, noise(105.0 * plan)) * bell(55.0 * soft.y);
#if FINE
    // Warts of stinging cells, the rings of muscle above the rim, and a net of small canals between the large ones.
    freckles += 0.7 * smoothstep(0.7, 0.95, noise(290.0 * plan)) * bell(150.0 * soft.y);
    fibres *= 1.0 + 0.5 * sin(260.0 * down) * smoothstep(0.55, 0.8, down) * bell(70.0 * soft.y);
    float net = noise(vec2(64.0 * zigzag(place.x), 11.0 * down)) - 0.5;
    canals += 0.3 * bell(net / 0.05) * smoothstep(0.35, 0.8, down) * bell(250.0 * soft.x);
#endif
    float gonads = bell((length(abs(plan) - 0.17) - 0.11) / (0.045 + soft.y));

    // Light that has come through more tissue is deeper in colour.
    float peak = max(max(bodyColour.r, bodyColour.g), bodyColour.b) + 1e-4;
    vec3 deep = bodyColour * bodyColour / peak, pale = mix(bodyColour, vec3(peak), 0.25 * opacity);
    float lit = 0.35 + 1.5 * upward * upward, crown = bell(down / 0.8);

    vec3 tissue = bodyColour * (0.004 + 0.3 * crown * crown * crown) * (0.5 + fibres) + pale * 0.2 * freckles;
    vec3 pigment = (0.2 * deep + 0.6 * bodyColour * crown * crown) * (0.2 + 1.6 * fibres);
    vec3 outer = outline * lit * mix(tissue, pigment, stripes * smoothstep(0.1, 0.7, headOn));
    outer += wall * (0.3 + lit) * mix(rimColour, pale, 0.15 * upward) * (0.004 + 0.3 * bell(3.6 * headOn));
    outer += outline * (1.3 * pale * hem + rimColour * flaring * (2.5 * hem + 1.5 * canals));
    // The bright surface of the sea, mirrored in the top.
    outer += outline * (pale + rimColour) * 0.4 * bell((facing.xy - shine) / 0.17) * step(0.0, facing.z) * (0.3 + fibres);
    vec3 core = wall * (deep * (0.012 + 0.2 * canals) + bodyColour * (gonads + 2.2 * bell(down / 0.3)));

    // The far side is seen through the near one.
    float side = facing.z > 0.0 ? 1.0 : mix(0.3, 1.0, bell(3.0 * headOn));
    // Far bells have no inner dome, so a little even light stands in for it.
    outer += step(opacity, 0.0) * 0.12 * outline * bodyColour;
    fragColor = inside * vec4(side * mix(outer, core, inner), 0.3 * opacity * outline);
}
