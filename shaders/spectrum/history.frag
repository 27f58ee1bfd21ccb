// Keeps the levels that each ripple set out with, smoothed from band to band.
#include "music.glsl"

vec4 smoothLevel(int band) {
    vec4 sum = vec4(0.0);
    for (int aside = -3; aside <= 3; aside++) {
        sum += float(4 - abs(aside)) * texelFetch(levels, ivec2(clamp(band + aside, 0, BANDS - 1), 0), 0);
    }
    return sum / 16.0;
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    int newest = int(RIPPLES_A_SECOND * now()), sinceLastFrame = newest - int(RIPPLES_A_SECOND * (now() - timeStep()));
    bool isForming = (newest + RIPPLES - texel.y) % RIPPLES <= sinceLastFrame;
    fragColor = isForming ? smoothLevel(texel.x) : texelFetch(history, texel, 0);
}
