// The brighter stars of the catalogue, each at its own depth, from the brightest down.
#stage vertex
#include "camera.glsl"
#include "galaxy.glsl"
#include "hash.glsl"
#include "map.glsl"
#include "star-triangle.glsl"

const float RADIUS = 0.0016;

void main() {
    int index = gl_VertexID / 3;
    vec4 star = catalogueStar(index), chance = random4(uint(index));
    int which = int(companion * step(0.64, chance.w));
    Galaxy it = galaxy(which);

    // Young stars keep to the arms, and old ones overtake them near the centre.
    float overtaking = (1.0 - star.w) * 0.002 * now() / (0.15 + length(star.xy));
    mat2 pattern = patternTurn(which);
    vec2 onMap = rotate(overtaking) * star.xy + 0.001 * chance.xy, rest = pattern * onMap;
    vec3 moved = tide(which, rest), eye = eyeIn(it);
    vec3 point = vec3(rest, star.z) + moved + 0.18 * min(length(moved), 1.0) * (chance.xyz + random4(uint(~index)).xyz - 1.0);

    // The dust is where the line to the eye crosses the disc.
    vec3 toEye = eye - point;
    vec2 crossing = onMap - star.z * (toEye.xy * pattern) / max(toEye.z, 0.05);
    float depth = dust * unpackDisc(textureLod(map, mapPlace(crossing), 1.0)).dust * (1.0 - smoothstep(-0.005, 0.02, star.z));

    vec4 clip = toClip(vec4(toWorld(it, point), 1.0));
    float pixel = 2.0 / min(u_resolution.x, u_resolution.y), radius = max(RADIUS, 1.15 * pixel);
    float flux = 600.0 * pow(float(index + 300), -0.6) * (0.35 + star.w) / (1.0 + 0.6 * clip.w);
    vec3 tint = mix(colour(star.w > 0.5 && chance.z > 0.12 ? YOUNG : OLD), colour(STARLIGHT), 0.4 * chance.x);
    light = stars * flux * tint * exp(-1.5 * depth * EXTINCTION) * pow(RADIUS / radius, 1.7) * smoothstep(0.03, 0.2, clip.w);

    offset = starCorner();
    gl_Position = clip + vec4(offset * radius * clip.w / extent(), 0.0, 0.0);
}

#stage fragment
#include "star-triangle.glsl"

void main() { fragColor = vec4(starShape(), 0.0); }
