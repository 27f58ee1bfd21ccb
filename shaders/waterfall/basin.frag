// What follows from where the water lands. Red is how far above a point of the pool its reflection is found, green the
// nearness of the landing on the pool, and blue the spray in the air.
#include "path-lookup.glsl"

const int SEARCH_STEPS = 64, SAMPLED_STRANDS = 48;

// Goes up the column to the first solid whose reflection reaches down to this point.
float reflectionRise(vec2 point) {
    float own = poolRange(point.y), low = 0.0, high = 3.0;
    for (int index = 1; index <= SEARCH_STEPS + 5; index++) {
        float share = float(index) / float(SEARCH_STEPS), rise = high == 3.0 ? 2.9 * share * share : 0.5 * (low + high);
        float range = textureLod(ranges, paintUv(point + vec2(0.0, rise)), 0.0).r;
        if (range == 0.0) range = FARTHEST;
        bool isReached = range > 0.9 * own && point.y + 0.5 * rise > horizon() - eye.y * lens() / range;
        if (isReached) high = rise;
        else low = rise;
    }
    return high;
}

void main() {
    vec2 point = paintPoint(gl_FragCoord.xy);
    vec3 onPool = unproject(point, poolRange(point.y));
    float churn = 0.0, spray = 0.0;
    for (int index = 0; index < SAMPLED_STRANDS; index++) {
        int strand = (2 * index + 1) * STRANDS / (2 * SAMPLED_STRANDS);
        vec3 landing = dropAt(strand, PATH_POINTS - 1).place, midway = dropAt(strand, 20 + index * 29 % 70).place;
        float share = carried(strand) * sqrt(lip) / float(SAMPLED_STRANDS);
        vec2 away = (onPool.xz - landing.xz) / vec2(2.0, 4.5);
        churn += share / (1.0 + dot(away, away));
        away = (unproject(point, eye.z - landing.z).xy - landing.xy - vec2(0.0, 0.5)) / vec2(3.2, 1.5);
        spray += 1.3 * share / pow(1.0 + dot(away, away), 1.3);
        away = (unproject(point, eye.z - midway.z).xy - midway.xy) / 3.0;
        spray += 0.35 * share / (1.0 + dot(away, away));
    }
    fragColor = vec4(point.y < horizon() ? reflectionRise(point) : 0.0, churn, spray, 1.0);
}
