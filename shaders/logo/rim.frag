// The moon's edge, with the innermost corona. It is too sharp for the air's buffer.
#include "inks.glsl"

const float WIDTH = 0.045;

#stage vertex
#include "constants.glsl"
#include "stage.glsl"

const float PIECES = 96.0;

out vec2 point;
flat out vec3 disc;
flat out vec2 beadAt;

void main() {
    aim();
    disc = moonDisc();
    beadAt = beadPoint();
    float angle = TAU * (float(gl_InstanceID) + 0.5 + 0.5 * quadCorner().x) / PIECES;
    point = disc.xy + (disc.z + (quadCorner().y > 0.0 ? WIDTH : -0.01)) * vec2(sin(angle), cos(angle));
    point.y = max(point.y, 0.0);
    gl_Position = clipPosition(point + lensShift);
}

#stage fragment
#include "eclipse.glsl"
#include "view.glsl"

in vec2 point;
flat in vec3 disc;
flat in vec2 beadAt;

void main() {
    vec2 off = point - disc.xy;
    float above = length(off) - disc.z, clearness = clearnessAt(point.y);
    float flare = textureLod(mist, 0.9 * disc.z * normalize(off) + 0.002 * now(), 0.0).x;
    float fade = max(1.0 - above / WIDTH, 0.0), core = bell(above / (0.003 + 0.022 * flare * flare));
    vec3 light = (lampHue() * (0.35 * fade * fade + 1.6 * core) + 0.5 * core) * fade * rimStrength(point - beadAt);
    // This pass hides what is behind it, so it repeats the bead.
    light += fade * beadLight(point - beadAt);
    float outside = clamp(above / pixelSize() + 0.5, 0.0, 1.0);
    fragColor = vec4(light * outside * outside * clearness * clearness, 0.0);
}
