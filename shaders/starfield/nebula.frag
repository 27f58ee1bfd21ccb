// Sheets of gas and dust that swell as the ship nears them, drawn from far to near.
#include "falloff.glsl"
#include "flight.glsl"

const int SHEETS = 4;
// A sheet grows by this many doublings before it is passed.
const float GROWTH = 2.6;

void main() {
    vec2 p = (viewPoint(gl_FragCoord.xy) - bow()) * bank();
    mat3 hues = mat3(shade(0.0), shade(0.6), shade(1.0));
    float core = bell(p * vec2(1.1, 1.9));
    vec3 light = (hues[2] + 0.7) * 4.0 * bell(p * vec2(9.0, 24.0)) + hues[1] * 0.5 * bell(p * vec2(1.6, 6.0));
    light *= galaxy;

    float progress = 0.9 * travelled() + 1.0;
    for (int sheet = 0; sheet < SHEETS; sheet++) {
        float age = (float(sheet) + fract(progress)) / float(SHEETS);
        vec4 chance = random4(uint(int(progress) - sheet + SHEETS));
        vec4 cloud = textureLod(mist, p * 0.9 * exp2(-GROWTH * age) + chance.xy, 0.0);
        float presence = 4.0 * age * (1.0 - age);
        float band = bell(1.15 * p.y + 2.2 * (cloud.w - 0.5)) * bell(0.25 * p.x);
        float gas = max(cloud.x - 0.44, 0.0), dust = smoothstep(0.5, 0.6, cloud.y);
        float rim = 4.0 * dust * (1.0 - dust);
        light += nebula * presence * band * gas * gas * (1.9 + 7.0 * core) * mix(hues[0], hues[2], smoothstep(0.42, 0.7, cloud.z));
        light *= 1.0 - 0.85 * min(nebula, 1.0) * presence * dust;
        light += nebula * presence * rim * rim * band * core * 0.1 * hues[2];
    }
    fragColor = vec4(light, 1.0);
}
