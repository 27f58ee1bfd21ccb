// The mark's shadow on the wall. It softens as it lengthens.
#include "plane.glsl"

#stage vertex
flat out vec2 fall;
flat out float finest;

void main() {
    Act act = thisAct();
    fall = -2.5 * wallDepth() * toSun();
    drawPlane(act, max(-fall, 0.0) + 0.05, max(fall, 0.0) + 0.05);
    gl_Position = throughShiftedLens(vec3(place, -wallDepth()));
    finest = log2(max(pixelSize() * lens.focus / lens.power, 0.004) * act.uvScale.x * float(textureSize(u_logo, 0).x));
    if (isHidden(act)) drawNothing();
}

#stage fragment
#include "rolled.glsl"

flat in vec2 fall;
flat in float finest;

void main() {
    float clear = 1.0;
    for (int tap = 0; tap < keepRolled(SHADOW_TAPS, u_logo); tap++) {
        float share = (float(tap) + 0.5) / float(SHADOW_TAPS);
        clear *= 1.0 - min(6.0 / float(SHADOW_TAPS), 1.0) * markAt(place - share * fall, floor(finest + 1.2 * share + 0.3)).r;
    }
    fragColor = vec4(0.0, 0.0, 0.0, (1.0 - clear) * (1.0 - smoothstep(-0.3, 0.2, absenceAt(place - 0.5 * fall))));
}
