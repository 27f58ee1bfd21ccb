// The grooves, oldest first, as the screen sees them. Red and green are the slope along x and z, and blue is the heat.

#stage vertex
#include "figure.glsl"
#include "grid-point.glsl"
#include "project.glsl"

const float STRIPS_A_LAP = 8.0;
const float HALF_WIDTH = 0.034;

// From -1 to 1 across the groove and its banks.
out float across;
out vec2 sideways;
out float age, blur;

void main() {
    aim();
    int marble = gl_InstanceID % comets;
    float strips = ceil(laps * STRIPS_A_LAP), strip = float(gl_InstanceID / comets);
    if (strip > strips) {
        gl_Position = NOWHERE;
        return;
    }
    // The vertices keep their places in the sand, or the grooves would quiver.
    float lap = min((floor(lapNow() * STRIPS_A_LAP) - strips + strip + gridPoint().x) / STRIPS_A_LAP, lapNow());
    vec2 point = figurePoint(marble, lap), heading = normalize(figurePoint(marble, lap + 0.002) - figurePoint(marble, lap - 0.002));
    age = lapNow() - lap;
    across = 2.0 * gridPoint().y - 1.0;
    sideways = vec2(-heading.y, heading.x);
    point += HALF_WIDTH * across * sideways;
    vec3 place = vec3(point.x, 0.0, point.y);
    blur = length(blurAt(depthOf(place)) * vec2(1.0, 0.4)) / HALF_WIDTH;
    gl_Position = throughLens(place);
}

#stage fragment
#include "falloff.glsl"

in float across;
in vec2 sideways;
in float age, blur;

void main() {
    float soft = min(blur + 0.4 * fwidth(across), 0.7), away = abs(across);
    // A round trough up to a crest, and then a bank that falls away.
    float slope = mix(1.6 * across, -0.7 * sign(across), smoothstep(-soft, soft, away - 0.62)) / (1.0 + 3.0 * soft * soft);
    float width = 0.12 + soft, warmth = 0.87 * bell(age * 6.5) + 0.12 * bell(age * 7.0 / laps) + 0.01 * bell(age * 2.0 / laps);
    float heat = warmth * (0.12 / width * bell(across / width) + 0.035 * (1.0 - away));
    float cover = smoothstep(1.0, 0.8 - 0.5 * soft, away) * smoothstep(laps, 0.75 * laps, age);
    fragColor = cover * vec4(0.5 + 0.45 * slope * sideways, sqrt(heat), 1.0);
}
