// A tile of the sea's surface, for sea-light.glsl. Its square target, with wrap = "repeat", gets the slope, and the
// trace and determinant of the curvature. Each wave adds the same curvature, and long waves travel faster.
#include "constants.glsl"
#include "hash.glsl"
#include "view.glsl"

const int WAVE_COUNT = 24;
const float LONGEST = 3.0, SHORTEST = 10.0; // in waves to a tile
const float RATE = 0.075;                   // turns a second, of a wave as long as the tile

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec2 slope = vec2(0.0);
    vec3 curvature = vec3(0.0);
    for (int index = 0; index < WAVE_COUNT; index++) {
        float angle = 2.39996 * float(index), share = float(index) / float(WAVE_COUNT - 1);
        vec2 wave = round(mix(LONGEST, SHORTEST, share) * vec2(cos(angle), sin(angle)));
        float number = length(wave);
        vec2 heading = wave / number;
        float phase = TAU * fract(dot(wave, place) + fract(RATE * sqrt(number) * now()) + random(uint(index) + seedKey()));
        slope += heading * sin(phase) / (TAU * number);
        curvature += heading.xyx * heading.xyy * cos(phase);
    }
    fragColor = vec4(slope, curvature.x + curvature.y, curvature.x * curvature.y - curvature.z * curvature.z);
}
