// Shafts that stream out of the mark: each texel gathers the glow on its way to a lamp behind the mark.
#include "story.glsl"
#include "wander.glsl"

const int STEPS = 16;

// It crosses from the mark that is leaving to the one that is coming.
vec2 lampPoint() {
    vec2 leaving = texelFetch(plan, ivec2(2, 0), 0).xy, coming = texelFetch(plan, ivec2(2, 1), 0).xy;
    vec2 centre = mix(leaving, coming, smoothstep(LEAVES_AT, ARRIVES_AT + SWEEP, cycleTime()));
    return centre + size * vec2(0.35 * wander(0.11), 0.3 * wander(0.17));
}

void main() {
    vec2 uv = gl_FragCoord.xy / u_resolution, lamp = 0.5 + 0.5 * clipPosition(lampPoint()).xy;
    vec3 sum = vec3(0.0);
    for (int index = 0; index < STEPS; index++) {
        float share = float(index) / float(STEPS);
        sum += (1.0 - share) * textureLod(glow, mix(uv, lamp, 0.7 * share), 0.0).rgb;
    }
    fragColor = vec4(sum / float(STEPS), 1.0);
}
