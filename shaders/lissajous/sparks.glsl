// The streaks of a hundred sparks, in one strip that is pinched off between them.
#include "flight.glsl"
#include "noise.glsl"
#include "streak.glsl"

// The path bends most at its top, so the vertices crowd there.
float crowded(Flight flight, float share) {
    float top = max(flight.velocity.y, 0.0) / (GRAVITY * flight.airtime);
    vec2 ends = vec2(-top, 1.0 - top);
    ends /= 0.9 + abs(ends);
    float between = mix(ends.x, ends.y, share);
    return top + 0.9 * between / (1.0 - abs(between));
}

void drawSparks() {
    int columns = (saver_grid.x + 1) / 100, column = gridVertex().x % columns, landing = 3 * columns / 4 - 1;
    int spark = 100 * gl_InstanceID + gridVertex().x / columns;
    Flight flight = flightOf(spark);
    float along = column <= landing ? crowded(flight, float(column) / float(landing)) : 1.0 + SKIP * float(column - landing) / float(columns - 1 - landing);
    along = clamp(along, flight.head - TAIL, flight.head);
    float left = 1.0 - (flight.head - along) / TAIL, flaring = 0.3 + 1.4 * noise(7.0 * along + 13.0 * float(spark));
    vec3 light = emberHue(0.15 + 0.35 * along + 0.4 * (1.0 - left)) * flight.brightness * flaring * left * (0.45 + along) * SPARK_LIGHT;
    bool isEnd = column == 0 || column == columns - 1 || !sparks;
    // The skip is drawn backwards, or the strip would twist where the spark lands.
    bool skips = along > 1.001;
    vec3 point = flightPoint(flight, along), before = flightPoint(flight, max(along - 0.01, skips ? 1.0 : -TAIL - 1.0));
    drawStreak(point, skips ? before : 2.0 * point - before, isEnd ? 0.0 : 0.0011, light * (MIRROR < 0.0 ? 1.8 : 1.0));
}
