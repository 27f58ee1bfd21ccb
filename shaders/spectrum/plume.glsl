// Each jet is two plumes: a veil of spray that falls, and the column that rises through it. A lamp at its foot lights both.

#stage vertex
#include "fountain.glsl"
#include "grid-point.glsl"

// Across from -1 to 1, and up from 0 to 1.
out vec2 place;
out vec2 grainPlace;
out vec3 light;
flat out float solidity;

// `upright` is -1 for the reflection.
void drawPlume(float upright) {
    aimLens(0.0);
    int band = gl_InstanceID % BANDS;
    bool isColumn = gl_InstanceID < BANDS;
    Jet jet = jetOf(band);
    float rise = gridPoint().y * (2.0 - gridPoint().y), height = isColumn ? jet.height : jet.sprayHeight, y = 1.06 * rise * height;
    float width = isColumn ? 0.011 + (0.014 + 0.022 * height) * rise : (0.035 + 0.04 * height) * (1.15 - 0.55 * rise * rise);
    width *= bar_width;
    place = vec2(2.0 * gridPoint().x - 1.0, rise);
    float blown = isColumn ? lean(y) : 2.0 * lean(height) - lean(y);
    vec3 point = jet.foot + vec3(blown, upright * y, 0.0) + place.x * width * lens.axes[0];
    gl_Position = depthOf(jet.foot) > 0.3 ? throughLens(point) : NOWHERE;

    // Water slows towards the top, so its clumps are shorter there.
    float travel = 0.14 * y + 0.12 * rise * rise * rise;
    grainPlace = vec2(place.x * width * 1.7 + 0.37 * float(band), isColumn ? travel - fract(0.16 * now()) : 0.7 * travel + fract(0.06 * now()));
    solidity = isColumn ? 0.7 : 0.25;
    vec3 lit = jet.lamp * (0.5 + 2.5 / (1.0 + 14.0 * y));
    light = isColumn ? 2.0 * lit + 0.16 * length(lit) : 0.36 * jet.lamp * rise;
}

#stage fragment
in vec2 place, grainPlace;
in vec3 light;
flat in float solidity;

vec3 plume() {
    float clump = textureLod(grain, grainPlace, 0.0).x;
    // The grain frays its sides and its top.
    float inside = (1.0 - place.x * place.x) * min(7.0 * (1.0 - place.y), 1.0);
    float density = max(inside * (solidity + 0.45 - 0.35 * place.y) + (clump - 0.62) * 2.2 * min(3.0 * inside, 1.0), 0.0);
    return light * density * density * inside;
}
