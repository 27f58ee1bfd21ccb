// Bakes a tile of how unevenly ink lies across a sheet: in broad bands, and in thin threads that run along it.
#include "constants.glsl"

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec4 clouds = textureLod(mist, vec2(place.x + 0.03 * sin(TAU * (place.y + 2.0 * place.x)), 0.012 * sin(TAU * place.y)), 0.0);
    float bands = smoothstep(0.38, 0.72, clouds.x), threads = 1.0 - smoothstep(0.0, 0.04, abs(clouds.y - 0.6));
    fragColor = vec4(0.03 + 0.5 * bands * bands + 0.3 * threads * threads);
}
