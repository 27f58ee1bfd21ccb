// The tubes and the joints, from the furthest to the nearest.
#include "parts.glsl"
#include "rolled.glsl"

const int PARTS = 48;

float rangeOf(int part) { return distance(middleOf(part), u_eye) + 1e-4 * float(part); }

void main() {
    fragColor = vec4(0.0);
    for (int part = 0; part < keepRolled(PARTS, corners); part++) {
        float range = rangeOf(part);
        int further = 0;
        for (int other = 0; other < keepRolled(PARTS, corners); other++) further += int(other != part && rangeOf(other) > range);
        if (further == int(gl_FragCoord.x)) fragColor = vec4(part);
    }
}
