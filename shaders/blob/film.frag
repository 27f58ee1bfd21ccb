// The thickness of the film on the body. It drains downwards, and currents fold it into swirls.
#include "turbulence.glsl"
#include "view.glsl"

void main() {
    vec2 p = 9.0 * (2.0 * gl_FragCoord.xy / u_resolution - 1.0) * extent();
    fragColor = vec4(0.45 * (turbulence(p + 50.0 * u_seed, 0.17 * now(), 1.1 * swirls, FILM_WAVES).y - 50.0 * u_seed));
}
