// The stretch of the palette that lies across the mark, as square roots. It slides slowly to and fro.
#include "hue.glsl"
#include "roles.glsl"
#include "wander.glsl"

void main() {
    float along = gl_FragCoord.x / u_resolution.x - 0.5;
    vec3 ink = themed(hueLoop(0.5 + 0.62 * along + 0.3 * wander(0.037)), accentsHue(0.4 + 1.5 * along + 0.2 * wander(0.037)));
    // Deep blues and reds get some white, or they would be hard to read.
    float dimness = max(0.35 - dot(ink, vec3(0.25, 0.65, 0.1)), 0.0);
    fragColor = vec4(sqrt(mix(ink, vec3(1.0), 0.015 + 0.4 * dimness)), 1.0);
}
