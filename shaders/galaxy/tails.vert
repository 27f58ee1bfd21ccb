// The glow of stars that a collision has thrown far. They have scattered, so soft puffs take over from the disc's sheet.
#include "camera.glsl"
#include "galaxy.glsl"
#include "map.glsl"
#include "sprite.glsl"

const float GOLDEN_ANGLE = 2.3999632;

void main() {
    // They are spread evenly over each disc, like a sunflower's seeds.
    int which = gl_InstanceID & 1;
    float rank = float(gl_InstanceID >> 1), count = 0.5 * float(PUFFS);
    vec2 onMap = rotate(GOLDEN_ANGLE * rank) * vec2(sqrt(0.15 + 1.2 * rank / count), 0.0), rest = patternTurn(which) * onMap;
    vec3 moved = tide(which, rest);
    vec4 clip = toClip(vec4(toWorld(galaxy(which), vec3(rest, 0.0) + moved), 1.0));

    // Where they are pulled far apart they fade, or each would show by itself.
    float gap = max(distance(moved, tide(which, rest + vec2(0.05, 0.0))), distance(moved, tide(which, rest + vec2(0.0, 0.05))));
    float share = scatteredShare(moved) / (1.0 + 45.0 * gap * gap), depth = max(clip.w, 1.0);
    Disc here = unpackDisc(textureLod(map, mapPlace(onMap), log2(float(textureSize(map, 0).x) / 48.0)));
    vec3 light = colour(OLD) * (here.oldStars + 0.004) + colour(YOUNG) * (here.youngStars + 0.006);
    vec2 centre = share > 0.0 ? clip.xy / depth * extent() / u_zoom_scale : vec2(1e3);
    float radius = (0.13 + 0.25 * min(gap, 0.3)) * magnification() / (depth * length(u_camera[0]) * u_zoom_scale);
    drawSprite(centre, radius, 0.0, light * share * 150.0 / count);
}
