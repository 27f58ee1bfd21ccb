// A texel for each jet: where it stands and the heights of its water and its spray, and above that the light of its lamp.
#include "aspect.glsl"
#include "hue.glsl"
#include "music.glsl"
#include "roles.glsl"

const float TALLEST = 1.55;

vec2 heightsOf(int band, int row) {
    vec4 level = texelFetch(levels, ivec2(band, row), 0);
    return mix(vec2(swell(pitchOf(band))), 0.07 + level.xy, level.w);
}

// When many jets leap at once they all dim, so that a beat moves light about more than it adds any.
float restraint() {
    vec2 sums = vec2(1.0);
    for (int band = 1; band < BANDS; band += 3) sums += vec2(heightsOf(band, 1).x, dot(heightsOf(band, 0), vec2(0.5)));
    return min(pow(sums.x / sums.y, 2.0), 1.0);
}

void main() {
    int band = int(gl_FragCoord.x);
    float pitch = pitchOf(band), along = 2.0 * pitch - 1.0;
    // The row bends away from the eye. It is as wide as the screen has room for.
    vec2 foot = vec2(2.25 * along * clamp(extent().x / 1.7, 0.6, 1.6), 0.32 * sin(3.0 * along + bend));
    float shade = pitch + 0.12 * sin(0.05 * now() + 30.0 * u_seed);
    vec3 lamp = themed(hueLoop(1.0 - shade), 0.8 * accentsHue(1.3 * shade - 0.3));
    lamp *= sqrt(lamp);
    lamp *= restraint() / (0.65 + 0.6 * saver_luminance(lamp));
    float tallest = TALLEST * bar_height * (1.0 + 0.6 * uprightness());
    fragColor = gl_FragCoord.y < 1.0 ? vec4(foot, tallest * heightsOf(band, 0)) : vec4(lamp, tallest * heightsOf(band, 1).x);
}
