// How a surface shows: as rows of points, which flare as the beam passes and then fade.
#include "sweep.glsl"

in vec3 point;
flat in vec3 echo, deep, hot;

struct Echo {
    // From 1 as the beam leaves to 0 as it returns.
    float afterglow;
    // The line where the beam meets the surface.
    float flare;
};

Echo echoAt(float bearing, float range) {
    float age = fract(sweep() - bearing), left = 1.0 - age, fromBeam = TAU * range * min(age, left);
    // Bending the age keeps its ends, so the glow is always gone when the beam comes round.
    float kept = 1.0 - age / (age + persistence * left);
    return Echo(kept * kept * (0.45 + 0.55 / (9.0 - 8.0 * kept)), 1.0 / (1.0 + 500.0 * fromBeam * fromBeam));
}

// A point in each cell. They average 1, and even out where `blur`, in cells, is too wide to show them.
float points(vec2 cell, vec2 blur) {
    vec2 off = 2.0 * fract(cell) - 1.0, peak = max(1.0 - 1.6 * off * off, 0.0);
    peak = mix(2.37 * peak * peak, vec2(1.0), clamp(3.0 * blur - 0.6, 0.0, 1.0));
    return peak.x * peak.y;
}
