// Covers the orbits on a frame that begins a keyframe, and nothing on any other.
#include "tour.glsl"

// The nucleus and the period for each row.
flat out mat2x3 nuclei;

void main() {
    vec4 work = texelFetch(progress, ivec2(0), 0);
    Dive dive = diveAt(momentOf(floor(work.x) + 1.0, work.w));
    Place before = placeBefore(dive);
    nuclei = mat2x3(dive.place.nucleus, dive.place.period, before.nucleus, before.period);
    gl_Position = vec4(quadCorner() * float(fract(work.x) == 0.0), 0.0, 1.0);
}
