// A thin, white-hot channel in a sheath of glowing air.

#stage vertex
// Each arc is a trunk, and forks that leave it and die out in the air. Streamers from the terminal come last.
#include "apparatus.glsl"
#include "line.glsl"

const int STREAMERS = 22, OCTAVES = 5;

// The heading is taken over two pieces, so that a kink does not pinch the line.
void drawArc(Arc arc, float along, int pieces, int octaves, Pen pen) {
    float stride = 1.0 / float(pieces);
    vec2 point = arcPoint(arc, along, octaves);
    drawCurve(point, point + arcPoint(arc, along + stride, octaves - 2) - arcPoint(arc, along - stride, octaves - 2), pen);
}

void drawTrunk(Arc arc, int piece) {
    float along = (float(piece) + lineEnd()) / float(TRUNK_PIECES), tips = abs(2.0 * along - 1.0);
    vec3 tint = mix(plasma()[1], plasma()[0], tips * themed(tips * tips, tips));
    Pen pen = Pen((tint + 0.05) * 16.0 * arc.power, 0.008 + 0.022 * arc.power * (1.0 - 0.5 * along), 0.0);
    drawArc(arc, along, TRUNK_PIECES, OCTAVES, pen);
}

// A piece of an arc that reaches nothing.
void drawWisp(Arc arc, int piece, vec3 tint) {
    float along = (float(piece) + lineEnd()) / float(FORK_PIECES), left = 1.0 - along;
    drawArc(arc, along, FORK_PIECES, OCTAVES - 1, Pen((tint + 0.04) * 6.0 * arc.power * left * left, 0.009, 0.0));
}

void drawFork(Arc arc, int fork, int piece) {
    vec4 chance = random4(cellKey(ivec2(fork, int(arc.shape))));
    vec2 root = arcPoint(arc, floor(0.75 * chance.x * chance.x * float(TRUNK_PIECES)) / float(TRUNK_PIECES), OCTAVES);
    float turn = (0.3 + 0.5 * chance.y) * (fork % 2 == 0 ? 1.0 : -1.0);
    vec2 reach = rotate(turn) * (arc.to - arc.from) * (0.2 + 0.35 * chance.z) * (0.6 + 0.4 * sqrt(arc.age));
    drawWisp(Arc(root, root + reach, arc.age, arc.power, 256.0 * chance.w), piece, plasma()[1]);
}

void drawStreamer(int streamer, int piece) {
    float lives = 1.7 * now() / ARC_SECONDS + random(uint(streamer)), age = fract(lives);
    vec4 chance = random4(cellKey(ivec2(streamer, int(lives))));
    Ball terminal = ballAt(0);
    vec2 outward = rotate(5.6 * (chance.x - 0.5)) * -terminal.rod, root = terminal.centre + terminal.radius * outward;
    vec2 reach = outward * (0.12 + 0.5 * chance.y * chance.y) * (0.5 + 0.5 * sqrt(age));
    drawWisp(Arc(root, root + reach, age, 1.3 * age * (1.0 - age), 256.0 * chance.z), piece, mix(plasma()[0], plasma()[1], 0.6));
}

void main() {
    int pieces = TRUNK_PIECES + forks * FORK_PIECES, spare = gl_InstanceID - arcCount() * pieces;
    if (spare >= STREAMERS * FORK_PIECES) {
        gl_Position = NOWHERE;
        return;
    }
    if (spare >= 0) {
        drawStreamer(spare / FORK_PIECES, spare % FORK_PIECES);
        return;
    }
    Arc arc = arcAt(gl_InstanceID / pieces);
    int piece = gl_InstanceID % pieces - TRUNK_PIECES;
    if (piece < 0) drawTrunk(arc, piece + TRUNK_PIECES);
    else drawFork(arc, piece / FORK_PIECES, piece % FORK_PIECES);
}

#stage fragment
#include "falloff.glsl"
#include "line-shape.glsl"
#include "overlay.glsl"

void main() {
    float channel = stripe(linePlace.x, 0.13, 1.5 * fwidth(linePlace.x) + 1e-4);
    vec4 glow = overlay(lineShape() * (channel + 0.07 * bell(2.0 * linePlace.x)));
    fragColor = vec4(glow.rgb, glow.a * min(glow.r, min(glow.g, glow.b)));
}
