// The quick and the slow moving average, as lines of ink from the present back to the oldest candle.

#stage vertex
#include "chart.glsl"
#include "grid-point.glsl"

out float across, blur;
flat out float width;

const int AVERAGED = 6;

// One instance is the quick average, and the other the slow one.
vec2 pointAt(float age) {
    float sum = 0.0;
    for (int back = 0; back < AVERAGED; back++) sum += priceAt(marketTime() - age - (0.6 + 1.4 * float(gl_InstanceID)) * float(back), 5);
    return vec2(behind - age, sum / float(AVERAGED) - texelFetch(market, ivec2(0, 1), 0).x);
}

void main() {
    lens = cameraLens(APERTURE);
    float age = float(CANDLES) * gridPoint().x * gridPoint().x;
    vec2 point = pointAt(age), along = normalize(pointAt(age + 0.1) - point);
    width = gl_InstanceID == 0 ? 0.022 : 0.012;
    blur = 1.3 * blurOf(vec3(point, 0.0));
    across = (2.0 * gridPoint().y - 1.0) * (width + blur);
    gl_Position = averages ? throughLens(inWorld(vec3(point + across * vec2(-along.y, along.x), 0.0))) : vec4(0.0, 0.0, 2.0, 1.0);
}

#stage fragment
#include "band.glsl"

in float across, blur;
flat in float width;

void main() { fragColor = vec4(0.0, 0.0, 0.0, 0.85 * band(across, width, blur)); }
