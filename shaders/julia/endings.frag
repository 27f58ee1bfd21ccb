// How the orbit of each texel ends. Once a pixel has been stretched as wide as a texel, it can look the rest up here.

#stage vertex
#include "choice.glsl"

void main() {
    chooseSet();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "orbit.glsl"

void main() {
    // The first row lies on the real axis, so that the filter never runs out of texels there.
    float texel = REACH / u_resolution.y;
    Orbit orbit = orbitFrom(texel * gl_FragCoord.xy - vec2(REACH, 0.5 * texel), texel);
    while (!isOver(orbit)) advance(orbit);
    fragColor = endingOf(orbit);
}
