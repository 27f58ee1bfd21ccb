// Each ring is a flat band, drawn in pieces whose corners lie outside it. The fragment shader makes it round.
#include "colours.glsl"
#include "complex.glsl"
#include "constants.glsl"
#include "hash.glsl"
#include "passage.glsl"

const int PIECES = 20;
const float HALF_WIDTH = 0.06;

flat out vec3 colour;
flat out float blur;  // in half widths
flat out uint key;
out vec2 place;
out float turns;

void main() {
    float steps = flown() / SPACING;
    int ring = RINGS - gl_InstanceID / PIECES;
    float depth = max((float(ring) - fract(steps)) * SPACING, 0.05), number = floor(steps) + float(ring);
    key = 64u * uint(number) + seedKey();

    vec2 corner = quadCorner();
    turns = (float(gl_InstanceID % PIECES) + 0.5 + 0.5 * corner.x) / float(PIECES);
    float reach = corner.y < 0.0 ? 1.0 - HALF_WIDTH : (1.0 + HALF_WIDTH) / cos(PI / float(PIECES));
    place = reach * turn(TAU * turns);

    // Swells run along the passage, and the rings lean into its bends.
    float radius = 0.95 + 0.1 * sin(0.55 * number) + 0.04 * random(key);
    mat3x2 bend = bends();
    vec2 lean = (axisAt(bend, depth + 0.1) - axisAt(bend, depth)) * 6.0;
    vec2 spoke = radius * times(place, turn(0.4 * number));
    vec3 seen = vec3(axisAt(bend, depth) + spoke, depth - dot(spoke, lean));
    gl_Position = vec4(clipPosition(lensPower() * seen.xy).xy, 0.0, seen.z);

    float defocus = 0.005 * max(2.4 - depth, 0.0);
    blur = (1.2 * pixelSize() * depth / lensPower() + defocus) / HALF_WIDTH;
    float pulse = 0.5 + 0.5 * sin(0.45 * number + 0.5 * now());
    float fade = smoothstep(0.3, 2.2, depth) * (1.0 - smoothstep(0.3 * LENGTH, 0.8 * LENGTH, depth));
    colour = (hueAt(passageHues(), depth) + 0.06) * fade * (0.3 + 1.5 * pulse * pulse * pulse);
}
