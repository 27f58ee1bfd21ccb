// What the vertex shaders of the logs, the coals and the ground hand to wood.frag.
#include "hearth.glsl"
#include "heat.glsl"

out vec2 grainPlace;
// Along the surface's two tangents and its normal. Each is as long as its light is strong.
out vec3 toFire, toSky, halfway;
// How hot the wood is, how much ash it has, and its depth.
out vec3 state;

// Draughts fan patches of the embers and leave them again.
float fanned(vec3 point) {
    vec2 place = vec2(point.x + 0.6 * point.y, point.z - 0.8 * point.y);
    return 0.7 * textureLod(mist, 0.3 * place + vec2(0.004, 0.003) * now(), 0.0).x
         + 0.5 * textureLod(mist, 0.45 * place - vec2(0.013, 0.02) * now(), 0.0).y - 0.1;
}

void drawSurface(vec3 point, vec3 normal, vec3 along, vec2 place, float heat, float ash) {
    lens = fireLens();
    vec3 across = normalize(cross(along, normal));
    mat3 frame = mat3(across, cross(normal, across), normal);

    vec3 flame = vec3(clamp(point.x, -0.7 * reach(), 0.7 * reach()) + 0.25 * sin(3.0 * point.x + 0.9 * now()), 0.62, 0.05) - point;
    float flicker = 0.75 + 0.5 * noise(vec2(1.5 * point.x, 2.6 * now())), spread = 0.45 + dot(flame, flame);
    // Little light gets down between the coals.
    float open = 0.25 + 0.75 * smoothstep(-0.02, 0.09, point.y);
    toFire = normalize(flame) * frame * open * blaze * flicker / (spread * spread);
    toSky = vec3(-0.3, 0.75, 0.6) * frame * open / (1.0 + 0.4 * spread);
    halfway = normalize(normalize(flame) + normalize(lens.eye - point)) * frame;

    grainPlace = place;
    state = vec3(heat * burning(point) * (0.27 + 0.9 * smoothstep(0.33, 0.68, fanned(point))), ash, depthOf(point));
    passHues();
    gl_Position = throughLens(point);
}
