// Mist that drifts off the jets, in the light of their lamps. It is one sheet along the row, with a column for every other jet.

#stage vertex
#include "fountain.glsl"
#include "grid-point.glsl"

out vec2 mistPlace;
out vec3 light;
out float rise;

void main() {
    aimLens(0.0);
    int column = 2 * gridVertex().x - 2, band = clamp(column, 0, BANDS - 1);
    Jet jet = jetOf(band);
    rise = gridPoint().y;
    vec3 point = jet.foot + vec3(0.25 * float(column - band), mix(-0.07, 0.4 + 0.75 * jet.meanHeight, rise), 0.0);
    mistPlace = vec2(0.3, 0.4) * point.xy - vec2(0.014, 0.009) * now();
    light = abs(column - band) > 1 ? vec3(0.0) : jet.lamp;
    gl_Position = throughLens(point);
}

#stage fragment
in vec2 mistPlace;
in vec3 light;
in float rise;

void main() {
    float density = max(textureLod(mist, mistPlace, 0.0).y - 0.2 - 0.2 * rise, 0.0) * min(12.0 * rise, 1.0) * (1.0 - rise);
    fragColor = vec4(1.3 * light * dot(light, vec3(0.6)) * density * density, 0.0);
}
