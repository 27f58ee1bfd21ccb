// The tubes and the joints, from the furthest to the nearest. Each writes its number into the texel of its rank.

#stage vertex
#include "parts.glsl"
#include "rolled.glsl"

const int PARTS = 48;

flat out int part;

// No two are equal, since the part's number is in the lowest digits.
int rangeOf(int index) { return int(1e4 * distance(middleOf(index), u_eye)) * PARTS + index; }

void main() {
    part = gl_InstanceID;
    int range = rangeOf(part), further = 0;
    for (int other = 0; other < keepRolled(PARTS, corners); other++) further += int(other != part && rangeOf(other) > range);
    gl_Position = vec4((2.0 * float(further) + 1.0 + quadCorner().x) / float(PARTS) - 1.0, quadCorner().y, 0.0, 1.0);
}

#stage fragment
flat in int part;

void main() { fragColor = vec4(part); }
