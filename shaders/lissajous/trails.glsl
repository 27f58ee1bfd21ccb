// The trail of one wad, or of a strand that hangs from it.
#include "falloff.glsl"
#include "noise.glsl"
#include "streak.glsl"

void drawTrail() {
    int wad = gl_InstanceID % 5, strand = gl_InstanceID / 5;
    gl_Position = NOWHERE;
    if (wad >= comets) return;
    // The vertices keep their places in the air, or the trail would quiver.
    float latest = lapAt(now()), piece = laps / float(saver_grid.x);
    float lap = min((ceil(latest / piece) - float(saver_grid.x - gridVertex().x)) * piece, latest);
    float age = latest - lap, old = min(age / laps, 1.0), fresh = bell(1.6 * age);
    float flaring = noise(14.0 * lap + 37.0 * float(gl_InstanceID));
    vec3 aside = 0.02 * float(min(strand, 1)) * sin(9.0 * lap + 2.4 * float(strand) + vec3(0.0, 2.0, 4.0));
    vec3 point = figurePoint(wad, lap) + aside;
    float nearness = exp2(0.7 * point.z) / float(1 + 3 * strand);
    vec3 light = emberHue(0.6 * old) * (1.0 - old) * (0.6 + 5.0 * flaring * flaring) * (1.0 + 3.0 * fresh) * nearness;
    drawStreak(point, figurePoint(wad, lap + 0.002) + aside, 0.0017 + 0.0035 * fresh * nearness, light * (MIRROR < 0.0 ? 0.35 : 1.5));
}
