// The fine tentacles round each rim. Each part of one is where the rim was a moment ago, so strokes run down it.
#include "curve.glsl"
#include "jellyfish.glsl"

// Pieces in a tentacle, and tentacles.
const ivec2 NEAR_GRID = ivec2(10 * FINENESS, NEAR_TENTACLES), FAR_GRID = ivec2(4 * FINENESS, 5);
// One hangs in each notch of the rim. Any more are short, fine hairs between those.
const int NOTCHES = 24;
const float NEAR_LENGTH = 6.5, FAR_LENGTH = 4.2, HAIR_LENGTH = 2.6;

vec2 tentaclePoint(float behind, float angle, vec4 chance) {
    vec2 rim = bellProfile(0.95, jelly.pulse - 0.22 * behind);
    float slack = behind / (behind + 1.6);
    rim = mix(rim, vec2(0.3 + 0.9 * chance.y, -0.1), slack);
    vec2 point = revolve(rim + vec2(0.0, rimLift(angle)), angle).xy;
    float drift = behind - 0.4 * now();
    float sway = 0.5 * sin((0.7 + 0.8 * chance.z) * drift + TAU * chance.w);
    float ripple = jelly.index < NEAR ? 0.1 * sin((1.8 + chance.w) * drift + TAU * chance.y) : 0.0;
    point.x += slack * slack * (sway + ripple);
    return inView(point, behind);
}

void main() {
    int piece = choosePiece(NEAR_GRID.x * NEAR_GRID.y, FAR_GRID.x * FAR_GRID.y);
    ivec2 grid = jelly.index < NEAR ? NEAR_GRID : FAR_GRID;
    int tentacle = piece / grid.x;
    vec4 chance = random4(cellKey(ivec2(jelly.index, tentacle)) + seedKey());

    // Pieces are shortest by the rim, where a tentacle bends most.
    float share = (float(piece % grid.x) + lineEnd()) / float(grid.x);
    bool isHair = tentacle >= NOTCHES;
    float reach = (isHair ? HAIR_LENGTH * (0.3 + chance.z) : jelly.index < NEAR ? NEAR_LENGTH : FAR_LENGTH) * tentacles * (0.5 + 0.6 * chance.x);
    float behind = share * (0.8 + 0.2 * share) * reach;
    float around = float(min(grid.y, NOTCHES)), angle = TAU * (float(tentacle) + 0.25 * float(tentacle / NOTCHES)) / around;

    vec3 colour = mix(jelly.bodyColour, jelly.rimColour, smoothstep(0.55, 0.85, share));
    vec3 light = (0.3 + 1.1 * chance.z * chance.z) * colour + 2.5 * share * jelly.rimColour * flare(1.0 + 0.6 * behind);
    float radius = jelly.size * (0.003 + 0.004 * chance.y) * (1.3 - 0.8 * share) * sqrt(float(NOTCHES) / around);
    if (isHair) radius *= 0.25;
    // Stinging cells lie along a tentacle like beads.
    if (FINE == 1 && jelly.index < NEAR) light *= 0.5 + random(cellKey(ivec2(tentacle, round(share * float(grid.x)))));
    Pen pen = Pen(light * smoothstep(0.0, 0.4, 1.0 - share), radius, jelly.blur);
    drawSmoothCurve(tentaclePoint(behind, angle, chance), tentaclePoint(behind + 0.02, angle, chance), pen);
}
