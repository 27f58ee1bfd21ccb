// Light in the air between the mark and the eye: each texel gathers the sources on its way to the lamp.
#include "rolled.glsl"
#include "sight.glsl"

#stage vertex
flat out vec2 lampUv;

void main() {
    aim();
    drawSight(quadCorner());
    lampUv = 0.5 + 0.5 * clipPosition(inView(lampAt)).xy;
}

#stage fragment
flat in vec2 lampUv;

void main() {
    vec2 uv = gl_FragCoord.xy / u_resolution, off = point - lampPoint;
    vec3 sum = vec3(0.0);
    // Each step is the same share of the way that is left, which is the share that sources.frag has smeared over.
    for (int index = 0; index < keepRolled(SHAFT_STEPS, sources); index++) {
        sum += textureLod(sources, uv, 0.0).rgb;
        uv = mix(uv, lampUv, 1.0 / float(SHAFT_STEPS));
    }
    float streaks = textureLod(mist, 0.16 * normalize(off + 1e-5) + 0.003 * now(), 0.0).z;
    float smoke = textureLod(mist, point * vec2(0.09, 0.16) - vec2(0.006, 0.004) * now(), 0.0).y;
    float thickness = mix(0.5, max(4.0 * streaks - 1.45, 0.05), smoothstep(0.0, 0.35, length(off))) * (0.2 + 1.6 * smoke);
    fragColor = vec4(sum * thickness / float(SHAFT_STEPS), 1.0);
}
