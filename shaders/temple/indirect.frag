// The soft light at each point of the hall, as square roots: the sun's after a bounce, the sky's, and the lamps'.
#include "hall.glsl"
#include "volume-point.glsl"

const int TAPS = 64;

void main() {
    vec3 point = INDIRECT_CORNER + INDIRECT_SIZE * volumePoint();
    float bounce = 0.0, sky = 0.0, lamps = 0.0;
    for (int tap = 0; tap < TAPS; tap++) {
        vec3 offset = 2.0 * fract(float(tap) * vec3(0.8192, 0.671, 0.5497)) - 1.0;
        vec3 near = point + 3.2 * offset;
        bounce += sunlitAt(textureLod(sunlit, sunlitUv(near), 0.0), max(near.y, 0.0)) * step(near.y, ROOF);
        vec2 overhead = point.xz + offset.xz * (1.5 + 0.6 * (ROOF - point.y));
        sky += hasSlab(bayAt(overhead), tap % SLABS) ? 0.0 : 1.0;
    }
    for (int tap = 0; tap < 9; tap++) {
        ivec2 bay = bayAt(point.xz) + ivec2(tap % 3, tap / 3) - 1;
        vec3 away = point - lampPlace(bay);
        if (hasLamp(bay)) lamps += pow(1.0 + 0.16 * dot(away, away), -2.2);
    }
    fragColor = vec4(sqrt(vec3(vec2(bounce, sky) / float(TAPS), lamps)), 1.0);
}
