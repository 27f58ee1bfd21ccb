// Bakes a tile of smoke: soft blobs, drawn out into veils by a steady flow with eddies.
#include "rolled.glsl"
#include "smooth-lookup.glsl"
#include "tiled-gradient.glsl"

const int STEPS = 10;

vec2 flowAt(vec2 place) {
    vec2 slope = tiledGradient(4.0 * place, 4, 1u).yz + 0.5 * tiledGradient(11.0 * place, 11, 2u).yz;
    return vec2(-slope.y, slope.x);
}

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    float broad = textureLod(mist, place, 0.0).y;
    for (int index = 0; index < keepRolled(STEPS, mist); index++) place += 0.011 * flowAt(place);
    float density = smoothstep(0.36, 0.66, smoothLookup(mist, place).x);
    fragColor = vec4(density * (0.45 + 0.55 * smoothstep(0.3, 0.65, broad)));
}
