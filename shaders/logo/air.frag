// The dark behind the mark: slow smoke, lit by the mark's glow and by the shafts that stream out of it.
#include "inks.glsl"
#include "wander.glsl"

const int SHAFT_STEPS = 10;

// Gathers the glow on the way to a lamp behind the mark. Neighbouring texels start apart, which hides the steps.
vec3 shaftsAt(vec2 uv) {
    vec2 lamp = 0.5 + vec2(0.12 * wander(0.11), 0.12 * wander(0.07));
    float start = fract(dot(floor(gl_FragCoord.xy), vec2(0.5, 0.25)));
    vec3 sum = vec3(0.0);
    for (int index = 0; index < SHAFT_STEPS; index++) {
        float share = (float(index) + start) / float(SHAFT_STEPS);
        sum += (1.0 - share) * textureLod(glow, mix(uv, lamp, 0.7 * share), 0.0).rgb;
    }
    return sum / float(SHAFT_STEPS);
}

void main() {
    vec2 p = viewPoint(gl_FragCoord.xy), uv = gl_FragCoord.xy / u_resolution;
    vec2 eddy = textureLod(mist, 0.06 * p + vec2(-0.003, 0.002) * now(), 0.0).yz;
    float smoke = max(textureLod(mist, 0.11 * p + 0.3 * eddy - vec2(0.0, 0.006) * now(), 0.0).x - 0.25, 0.0);
    smoke *= smoke;
    vec3 night = inkAlong(sin(0.7 * p.x + 4.0 * eddy.x)) * 0.16 * smoke * smoke;
    fragColor = vec4(night + 0.035 * textureLod(glow, uv, 0.0).rgb + (0.05 + 0.9 * smoke) * shaftsAt(uv), 1.0);
}
