// The four frilled arms under each bell. An arm is a flat strip, on which twisted ribbons with ruffled edges are painted.

#stage vertex
#include "jellyfish.glsl"

const int NEAR_ARMS = 4, NEAR_PIECES = 8 * FINENESS, FAR_ARMS = 3, FAR_PIECES = 3 * FINENESS;
const float LENGTH = 4.6;

out vec2 place;  // across the arm and along it
out float width, fade;
out vec3 edgeColour;
flat out vec3 sheetColour;
flat out float blur, opacity, twist;

vec2 armPoint(float along, float angle) {
    float behind = max(along - 0.45, 0.0), time = now();
    vec2 point = revolve(vec2(0.12 + 0.42 * behind / (behind + 1.2), 0.45 - along + behind), angle + 0.55 * behind).xy;
    point.x += 0.1 * behind * sin(1.6 * behind - 0.55 * time + 2.0 * angle);
    return inView(point, behind);
}

void main() {
    int piece = choosePiece(NEAR_ARMS * NEAR_PIECES, FAR_ARMS * FAR_PIECES);
    int pieces = jelly.index < NEAR ? NEAR_PIECES : FAR_PIECES, arm = piece / pieces;
    vec2 chance = random2(cellKey(ivec2(jelly.index, arm)) + seedKey());
    float share = (float(piece % pieces) + 0.5 + 0.5 * quadCorner().x) / float(pieces);
    float along = share * LENGTH * tentacles * (0.7 + 0.4 * chance.x), angle = TAU * float(arm) / float(NEAR_ARMS);

    width = 0.29 * (0.35 + 0.65 * smoothstep(0.0, 1.1, along)) * (1.0 - 0.85 * share * share);
    blur = jelly.blur / jelly.size;
    place = vec2(quadCorner().y * (1.5 * width + blur), along);
    vec2 point = armPoint(along, angle), ahead = normalize(armPoint(along + 0.25, angle) - point);
    gl_Position = clipPosition(point + jelly.size * place.x * vec2(-ahead.y, ahead.x));

    fade = smoothstep(0.0, 0.35, along) * smoothstep(0.0, 0.2, 1.0 - share);
    twist = 20.0 * chance.y;
    sheetColour = jelly.bodyColour;
    vec3 white = vec3(max(jelly.bodyColour.r, jelly.rimColour.b));
    edgeColour = mix(jelly.bodyColour, white, 0.35 * jelly.opacity) + 1.2 * share * jelly.rimColour * flare(1.0 + 0.6 * along);
    opacity = jelly.opacity;
}

#stage fragment
#include "falloff.glsl"
#include "view.glsl"

in vec2 place;
in float width, fade;
in vec3 edgeColour;
flat in vec3 sheetColour;
flat in float blur, opacity, twist;

// Close to a sine of this many cycles, for less work.
float wave(float cycles) {
    float phase = 2.0 * fract(cycles) - 1.0;
    return 4.0 * phase * (1.0 - abs(phase));
}

// How much of one ribbon's sheet and of its edge are at this pixel.
vec2 ribbon(float offset, float soft) {
    float slack = min(abs(place.x) / width + 0.35, 1.0) * min(6.0 * width, 1.0);

    // Each shear is finer than the last and runs another way, which folds the edge back on itself. A blur hides the finest.
    vec2 p = place, across = vec2(0.87, 0.5);
    float frequency = 1.7, pleats = 0.0;
    do {
        float cycles = frequency * dot(p, across) + 3.7 * offset - 0.09 * now(), seen = bell(2.5 * soft * frequency);
        p += vec2(across.y, -across.x) * wave(cycles) * slack * seen * 0.135 / frequency;
        pleats += seen * wave(cycles + 0.25);
        across = vec2(0.17 * across.x - 0.985 * across.y, 0.985 * across.x + 0.17 * across.y);
        frequency *= 1.7;
    } while (frequency < FINEST_FRILL && soft * frequency < 0.4);

    // The edge is gathered into small ruffles, and a pleat runs in from each.
    float ruffles = 10.0 * p.y + 0.7 * wave(1.1 * p.y + offset), seen = bell(22.0 * soft);
    float reach = width * wave(0.5 * p.y + offset - 0.02 * now());
    float pastEdge = p.x - reach * (1.0 + 0.055 * seen * wave(ruffles));
    float spread = 0.005 + blur + 0.8 * fwidth(pastEdge);
    float sheet = abs(smoothstep(-spread, spread, pastEdge) - smoothstep(-0.1 - soft, 0.1 + soft, p.x));
    float nearEdge = bell(pastEdge / 0.16), folded = 0.6 + 0.18 * pleats + 0.3 * seen * nearEdge * wave(ruffles + 0.2);
    float edge = bell(pastEdge / spread) * 0.012 / spread * smoothstep(0.0, 0.1, abs(reach) + 0.02);
    return (0.1 + folded * folded) * vec2(sheet * (0.16 + 1.6 * nearEdge), edge);
}

void main() {
    float soft = blur + 0.5 * fwidth(place.y);
    // A far arm is too blurred to show two ribbons, so it gets one of twice the strength.
    float ribbons = blur > 0.0 ? 1.0 : 2.0, drawn = 0.0;
    vec2 cover = vec2(0.0);
    do cover += ribbon(twist + 0.31 * drawn, soft);
    while (++drawn < ribbons);
    cover *= fade * 2.0 / ribbons;
    cover *= smoothstep(0.0, 0.2, 1.0 - abs(place.x) / (1.5 * width + blur));
    fragColor = vec4(0.22 * cover.x * sheetColour + 0.85 * cover.y * edgeColour, 0.6 * opacity * cover.x);
}
