#include "gorge.glsl"
#include "rock.glsl"

void main() {
    vec2 p = canvasPoint(gl_FragCoord.xy);
    float rock = 0.22 * rockLight(p, vec2(0.0)) * moonlight(p);
    rock *= 0.2 + 1.1 * smoothstep(0.15, 0.45, abs(p.x - course()));
    float moss = smoothstep(0.4, 0.65, fbm(3.0 * p + 30.0 * u_seed, 5));
    vec2 face = vec2(rock * (1.0 - 0.7 * moss) + 0.02 * moonlight(p), rock * moss);

    vec2 fromMoon = p - vec2(course() - 0.1, brink() + 0.24);
    float near = dot(fromMoon, fromMoon);
    float sky = 0.04 + 0.3 / (1.0 + 7.0 * near) + 0.3 / (1.0 + 90.0 * near);
    sky *= 0.6 + 0.7 * fbm(p * vec2(2.0, 9.0), 4);
    float moon = clamp(0.5 + (0.042 - sqrt(near)) / canvasPixel(), 0.0, 1.0);
    sky = mix(min(sky, 0.6), 1.0 - 0.25 * fbm(50.0 * p, 3), moon);
    float open = clamp(0.5 + (p.y - skyline(p.x)) / canvasPixel(), 0.0, 1.0);
    fragColor = vec4(sqrt(mix(face, vec2(sky, 0.0), open)), 1.0, 1.0);
}
