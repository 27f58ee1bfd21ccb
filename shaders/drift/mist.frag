// The mist beyond the field, and the lamp in it.
#include "field.glsl"
#include "noise.glsl"

void main() {
    lens = cameraLens(0.0);
    vec3 ray = normalize(lensRay(viewPoint(gl_FragCoord.xy)));
    float wisps = fbm(vec2(2.5, 16.0) * ray.xy + vec2(0.02 * now(), 90.0 * u_seed), 2);
    vec3 disc = 9.0 * lampLight() * pow(smoothstep(0.05, 0.0, distance(ray, toLamp())), 3.0);
    fragColor = vec4((mistAlong(ray) + disc) * mix(1.0, 0.3 + 1.4 * wisps, smoothstep(-0.03, 0.05, ray.y)), 1.0);
}
