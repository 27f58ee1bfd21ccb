// Where the maps lie on the land. The fan holds what is in view, finely. The region is coarser and reaches all round,
// for mountains out of view that cast shadows.

const vec2 FAN_APEX = vec2(0.0, -0.35);
// Half of the fan's rows are nearer than this many km. The smaller the power, the more they crowd round that range.
const float FAN_MIDDLE = 5.0, FAN_POWER = 0.62;
// Beyond the view the fan opens further, at a low resolution, in case the user zooms out.
const float FAN_EDGE = 0.95, FAN_WIDEST = 1.9;

float fanAngle() { return texelFetch(fan, ivec2(0), 0).r; }

// Between (column, row) and a buffer's axes. Steep faces need many rows, so they get the screen's longer side.
vec2 fanAxes(vec2 pair) { return u_screen.x > u_screen.y ? pair.yx : pair; }

float rowRange(float row) { return FAN_MIDDLE * pow(row / (1.0 - row), FAN_POWER); }
float rangeRow(float range) { return 1.0 / (1.0 + pow(FAN_MIDDLE / range, 1.0 / FAN_POWER)); }

// The km that a texel spans, in a pass that draws the fan: the mean of its two sides.
float texelAt(float row) {
    vec2 counts = fanAxes(u_resolution);
    return rowRange(row) * (0.5 * FAN_POWER / (row * (1.0 - row) * counts.y) + fanAngle() / counts.x);
}

vec2 fanToLand(float column, float range) {
    float side = 2.0 * column - 1.0, inner = min(abs(side) / FAN_EDGE, 1.0), outer = max(abs(side) - FAN_EDGE, 0.0) / (1.0 - FAN_EDGE);
    float angle = sign(side) * mix(fanAngle() * inner, FAN_WIDEST, outer);
    return FAN_APEX + range * vec2(sin(angle), cos(angle));
}

// The point of the fan's buffers.
vec2 landToFan(vec2 place) {
    vec2 away = place - FAN_APEX;
    float angle = atan(abs(away.x), away.y), spanned = fanAngle();
    float side = FAN_EDGE * min(angle / spanned, 1.0) + (1.0 - FAN_EDGE) * max(angle - spanned, 0.0) / (FAN_WIDEST - spanned);
    return fanAxes(vec2(0.5 + 0.5 * sign(away.x) * side, rangeRow(length(away) + 1e-4)));
}

// The mesh has the fan's columns, and rows that grow evenly out to 55 km.
float meshRange(float row) { return 0.3 + 2.2 * (exp(3.25 * row) - 1.0); }
vec2 meshToFan(vec2 point) { return fanAxes(vec2(point.x, rangeRow(meshRange(point.y)))); }
vec2 meshToLand(vec2 point) { return fanToLand(point.x, meshRange(point.y)); }

const vec2 REGION_CENTRE = vec2(0.0, 5.0);
const float REGION_CORE = 14.0, REGION_REACH = 0.82;

vec2 regionToLand(vec2 uv) {
    vec2 side = (2.0 * uv - 1.0) * REGION_REACH;
    return REGION_CENTRE + REGION_CORE * side / (1.0 - abs(side));
}

vec2 landToRegion(vec2 place) {
    vec2 away = place - REGION_CENTRE;
    return 0.5 + 0.5 / REGION_REACH * away / (REGION_CORE + abs(away));
}

// The tangent of the skyline's height towards the light, from a point on or over the land. `seen` is from `skyline`.
float skylineFrom(vec3 seen, float height) { return seen.g - (height - seen.r) * seen.b; }
