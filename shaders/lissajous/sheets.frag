// The sheet of smoke that each beam has just swept, as a fan of triangles from the projector.

#stage vertex
#include "figure.glsl"
#include "noise.glsl"

out vec3 point;
// These are multiplied by `reach`, which is 0 at the projector and 1 at the gauze, so they stay the same along a beam.
out vec3 light;
out float slant, reach, left;

// In laps.
const float SHEET_LIFE = 1.0 / 3.0;
// The beam flickers, which streaks the sheet.
const float RAYS_A_LAP = 120.0;

void main() {
    int triangle = gl_VertexID / 3, corner = gl_VertexID % 3, figure = triangle / SHEET_PIECES;
    aim();
    // Each edge of the fan stays at its own place in the lap, so that it does not shimmer.
    float edges = lapOf(figure) * float(SHEET_PIECES) / SHEET_LIFE, back = float(triangle % SHEET_PIECES + corner / 2 - 1);
    float spent = max(back + fract(edges), 0.0) / float(SHEET_PIECES), age = SHEET_LIFE * spent;
    float streak = 0.3 + 1.4 * noise(RAYS_A_LAP * (1.0 + fract(lapOf(figure) - age)));
    vec3 end = figurePoint(figure, age), stride = figurePoint(figure, age + 0.001) - figurePoint(figure, age - 0.001);
    vec3 normal = normalize(cross(end - PROJECTOR, stride) + 1e-9);
    reach = THROW * min(float(corner), 1.0);
    left = 1.0 - reach / THROW;
    point = mix(PROJECTOR, end, reach);
    slant = reach * dot(normal, normalize(lens.eye - PROJECTOR));
    // The beam leaves more light where it moves slowly.
    float dwell = 1.0 / (0.5 + 25.0 * length(stride));
    light = reach * figureHue(figure, 0.0) * dwell * streak * (1.0 - spent) * (0.3 + bell(3.0 * spent));
    gl_Position = figure < comets ? throughLens(point) : NOWHERE;
}

#stage fragment
#include "smoke.glsl"

in vec3 point;
in vec3 light;
in float slant, reach, left;

void main() {
    float spread = 1.0 / max(reach, 1e-3), cosine = abs(slant) * spread;
    // A ray stays longer in a sheet that it meets at a slant. At a fold this falls to 0, which smooths the edge.
    float path = cosine * cosine / (cosine * cosine * cosine + 0.004);
    fragColor = vec4(0.26 * light * spread * path * smokeAt(point) * min(2.5 * left, 1.0) / (0.15 + reach * (0.7 + 0.5 * reach)), 0.0);
}
