// A row of beads, one for each second, and a last quad for the spark that runs along it and lights them.
#include "face.glsl"
#include "sprite.glsl"

const int BEADS = 60;

vec2 beadAt(float second) {
    float along = second / 29.5 - 1.0;
    return isStacked() ? vec2(0.7 * along, 0.0) : vec2(1.52 * along, -0.7);
}

void main() {
    if (!seconds) {
        gl_Position = vec4(0.0);
        return;
    }
    bool isSpark = gl_InstanceID == BEADS;
    float second = secondOfMinute(), own = isSpark ? second : float(gl_InstanceID), since = mod(second - own, 60.0);
    // The last minute's beads go out as the numerals change.
    float lit = own <= second ? 1.0 : 1.0 - smoothstep(0.0, 0.5, second / CHANGE_SECONDS - own / 120.0);
    float strength = 0.25 + lit * smoothstep(0.0, 0.4, since) * (1.5 + 8.0 / (1.0 + since));
    float radius = gl_InstanceID % 5 == 0 ? 0.012 : 0.008;
    if (isSpark) {
        strength = 14.0 * smoothstep(0.0, 0.8, min(second, 60.0 - second));
        radius = 0.018;
    }
    vec2 point = beadAt(own);
    drawSprite(inView(point), radius * faceScale(), 0.0, strength * (hueOnFace(point) + 0.1));
}
