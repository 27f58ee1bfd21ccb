// The sky, the wall behind the fall, and the buttresses that stand out from it, each nearer and darker than the last.
#include "gorge.glsl"
#include "rock.glsl"

const int BUTTRESSES = 3;
// The choices of `moon`.
const int FULL = 0, CRESCENT = 1, NONE = 2;

// How far this point is inside a buttress. Its edge leans back, in ledges.
float within(vec2 p, float rank) {
    float side = sign(p.x - course()), up = (p.y - pool()) / (brink() - pool());
    float lane = 7.0 * rank + 3.0 * side + 50.0 * u_seed;
    float beds = 4.5 * p.y + lane + noise(5.0 * p), stair = floor(beds) + smoothstep(0.75, 1.0, fract(beds));
    float ragged = 0.17 * noise(0.9 * stair) + 0.05 * fbm(vec2(lane, 14.0 * p.y), 4);
    return abs(p.x - course()) - (0.15 + rank * (0.2 * extent().x + 0.07 * up) + ragged);
}

// The light from rock, and from moss. The side of a buttress that faces the water catches the moon.
vec2 wall(vec2 p) {
    // Which buttress this is, how far from its edge, and how far from the shadow of the next.
    float rank = 0.0, inside = 1.0, clear = 1.0;
    for (int next = 1; next <= BUTTRESSES; next++) {
        float depth = within(p, float(next));
        clear = depth > 0.0 ? 1.0 : min(clear, -depth);
        if (depth > 0.0) {
            rank = float(next);
            inside = depth;
        }
    }
    float aside = abs(p.x - course()), flank = 1.0 / (1.0 + 90.0 * inside * inside);
    vec2 face = rank == 0.0 ? 1.3 * p : vec2(aside, p.y) * (1.15 - 0.13 * rank) + 3.7 * rank + step(course(), p.x);
    float rock = rockLight(face, vec2(-1.1, 0.35) * flank) * sqrt(moonlight(p)) * (0.15 / (1.0 + rank) + 0.03 + 0.45 * flank);
    rock *= 0.25 + 0.75 * smoothstep(0.0, 0.16, clear);
    float moss = smoothstep(0.45, 0.7, fbm(4.0 * face + 30.0 * u_seed, 5));
    float haze = 0.05 * exp2(-1.1 * rank) * moonlight(p) * (0.4 + 1.0 / (1.0 + 2.0 * abs(p.y - pool())));
    return vec2(rock * (1.0 - 0.7 * moss) + haze, 0.6 * rock * moss);
}

float moonDisc(vec2 offset) { return clamp(0.5 + (0.042 - length(offset)) / canvasPixel(), 0.0, 1.0); }

void main() {
    vec2 p = canvasPoint(gl_FragCoord.xy);
    vec2 fromMoon = p - vec2(course() - 0.1, brink() + 0.24);
    float near = dot(fromMoon, fromMoon);
    float sky = 0.04 + 0.3 / (1.0 + 7.0 * near) + (moon == FULL ? 0.3 : 0.0) / (1.0 + 90.0 * near);
    sky *= 0.6 + 0.7 * fbm(p * vec2(2.0, 9.0), 4);
    float lit = moon == NONE ? 0.0 : moonDisc(fromMoon);
    if (moon == CRESCENT) lit *= 1.0 - moonDisc(fromMoon - vec2(0.02, 0.01));
    sky = mix(min(sky, 0.6), 1.0 - 0.25 * fbm(50.0 * p, 3), lit);
    float open = clamp(0.5 + (p.y - skyline(p.x)) / canvasPixel(), 0.0, 1.0);
    fragColor = vec4(sqrt(mix(wall(p), vec2(sky, 0.0), open)), 1.0, 1.0);
}
