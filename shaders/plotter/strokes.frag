// Lays out every stroke of this print and of the last.
#include "prints.glsl"

void main() {
    int row = int(gl_FragCoord.y), number = plotNow().number - row / STROKES + 1;
    // Any stride visits every kind, since their number is prime.
    int stride = 1 + int(float(PRINTS - 1) * random(seedKey())), first = int(float(PRINTS) * random(seedKey() + 1u));
    int kind = print > 0 ? print - 1 : (first + stride * number) % PRINTS;
    fragColor = cropped(printPoint(kind, float(row % STROKES), floor(gl_FragCoord.x) / float(POINTS), random4(seedKey() + 2u + uint(number))));
}
