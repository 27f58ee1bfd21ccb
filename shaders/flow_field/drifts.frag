// Bakes the slopes of a tile of snow, which the wind has carved into ridges with sharp crests.
#include "tiled-gradient.glsl"

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution, slope = vec2(0.0);
    place += 0.008 * tiledGradient(9.0 * place, 9, 1u).yz;
    float weight = 1.0;
    for (int cells = 5; cells < 200; cells *= 3) {
        vec3 wave = tiledGradient(float(cells) * fract(place), cells, uint(cells));
        slope -= weight * clamp(wave.x * 250.0 / float(cells), -1.0, 1.0) * wave.yz;
        weight *= 0.55;
    }
    fragColor = vec4(0.5 + 0.25 * slope, 0.0, 1.0);
}
