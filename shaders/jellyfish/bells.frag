// Each bell is a clear dome with a striped one inside it. Both sides of each are drawn, and their light adds up.

#stage vertex
#include "jellyfish.glsl"

const ivec2 NEAR_GRID = ivec2(32, 12), INNER_GRID = ivec2(24, 7), FAR_GRID = ivec2(12, 5);

out vec2 place;  // turns round the axis, and the way from the top to the rim
out vec3 normal;
out float daylight, flaring;
flat out vec3 bodyColour, rimColour;
flat out vec2 shine;  // the normal that mirrors the light from above
flat out float blur, opacity, inner;

vec2 domeProfile(float down, float inset) {
    vec2 profile = bellProfile(down, jelly.pulse);
    return profile - inset * vec2(0.16 * profile.x, 0.22) * (1.0 - down * down * down);
}

void main() {
    int outerPieces = NEAR_GRID.x * NEAR_GRID.y;
    int piece = choosePiece(outerPieces + INNER_GRID.x * INNER_GRID.y, FAR_GRID.x * FAR_GRID.y);
    inner = float(piece >= outerPieces);
    place = piece >= outerPieces ? gridPlace(piece - outerPieces, INNER_GRID) : gridPlace(piece, jelly.index < NEAR ? NEAR_GRID : FAR_GRID);

    float angle = TAU * place.x;
    vec2 profile = domeProfile(place.y, inner), tangent = normalize(domeProfile(place.y + 0.01, inner) - profile);
    profile.y += rimLift(angle) * place.y * place.y;
    normal = revolve(vec2(-tangent.y, tangent.x), angle);
    gl_Position = clipPosition(inView(revolve(profile, angle).xy, 0.0));

    daylight = 0.5 + 0.5 * (rotate(-jelly.heading) * normal.xy).y;
    shine = rotate(jelly.heading) * vec2(0.1, 0.72);
    flaring = flare(place.y);
    bodyColour = jelly.bodyColour;
    rimColour = jelly.rimColour;
    blur = jelly.blur / jelly.size;
    opacity = jelly.opacity;
}

#stage fragment
#include "band.glsl"
#include "constants.glsl"
#include "falloff.glsl"
#include "noise.glsl"

in vec2 place;
in vec3 normal;
in float daylight, flaring;
flat in vec3 bodyColour, rimColour;
flat in vec2 shine;
flat in float blur, opacity, inner;

float zigzag(float x) { return abs(2.0 * fract(x) - 1.0); }

void main() {
    vec3 facing = normalize(normal);
    float down = place.y, square = abs(facing.z);
    vec2 soft = fwidth(place) + blur * vec2(0.3, 1.2) + 1e-4;

    // A thin wall is brightest where the eye looks along it.
    float outline = smoothstep(0.0, 0.1 + 2.0 * fwidth(facing.z) + 1.5 * sqrt(blur) + 0.45 * inner, square);
    float wall = outline / (0.16 + square);

    float lobe = zigzag(24.0 * place.x), toRim = 0.99 - 0.04 * lobe * lobe * lobe * bell(30.0 * soft.x) - soft.y - down;
    float inside = smoothstep(-soft.y, soft.y, toRim), hem = bell(toRim / (0.012 + soft.y)) * 0.012 / (0.012 + soft.y);

    float fibres = mix(0.5, noise(vec2(120.0 * zigzag(place.x), 5.0 * down)), bell(90.0 * soft.x));
    float stripeWidth = 0.22 * smoothstep(0.1, 0.5, down) * (1.4 - down) * (0.7 + 0.6 * fibres);
    float stripes = bands(16.0 * place.x, stripeWidth, 0.1 + 16.0 * soft.x);
    float canals = bands(16.0 * place.x + 0.5, 0.02, 0.02 + 16.0 * soft.x) * smoothstep(0.1, 0.5, down);
    vec2 plan = down * vec2(cos(TAU * place.x), sin(TAU * place.x));
    float freckles = smoothstep(0.68, 0.9, noise(70.0 * plan)) * bell(40.0 * soft.y);
    float clover = bell((length(abs(plan) - 0.17) - 0.11) / (0.045 + soft.y));
    float muscle = bands(40.0 * down, 0.2, 0.3 + 40.0 * soft.y) * smoothstep(0.6, 0.8, down);

    // Light that has come through more tissue is deeper in colour.
    float peak = max(max(bodyColour.r, bodyColour.g), bodyColour.b) + 1e-4;
    vec3 deep = bodyColour * bodyColour / peak, pale = mix(bodyColour, vec3(peak), 0.25 * opacity);
    float lit = 0.2 + 1.5 * daylight * daylight, crown = bell(down / 0.8);

    vec3 tissue = bodyColour * (0.012 + 0.42 * crown * crown) * (0.5 + fibres) + pale * 0.16 * freckles;
    vec3 outer = outline * lit * mix(tissue, (0.1 * deep + 0.5 * bodyColour * crown) * (0.4 + 1.2 * fibres), stripes);
    outer += wall * (0.3 + lit) * mix(rimColour, pale, 0.3 * daylight) * (0.004 + 0.3 * bell(5.0 * square));
    outer += outline * (0.9 * pale * hem + rimColour * flaring * (2.5 * hem + 1.5 * canals));
    // The bright surface of the sea, mirrored in the top.
    outer += outline * (pale + rimColour) * 0.4 * bell((facing.xy - shine) / 0.17) * step(0.0, facing.z) * (0.3 + fibres + freckles);
    vec3 core = wall * (deep * (0.012 + 0.06 * muscle + 0.3 * canals) + bodyColour * (0.35 * clover + 0.4 * bell(down / 0.38)));

    float side = facing.z > 0.0 ? 1.0 : mix(0.3, 1.0, bell(3.0 * square));
    fragColor = inside * vec4(side * mix(outer, core, inner), 0.45 * opacity * outline);
}
