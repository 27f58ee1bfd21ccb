// Glazed tiles and rough stone, stained by years of damp.
#include "masonry.glsl"

#stage vertex
void main() { drawVault(1.0); }

#stage fragment
#include "hash.glsl"

void main() {
    bool isWall = part == WALL;
    float along = course.x + point.z;
    vec2 surface = vec2(place.x, along + (part == FACE ? 0.15 * place.y : 0.0));
    // A joint that is thinner than its travel in a frame would strobe, so the wall is blurred by that much.
    vec2 blur = 0.9 * fwidth(surface) + vec2(1e-4, 0.7 * SPEED * timeStep());
    vec4 grime = texture(stone, 0.6 * surface) - 0.5;

    vec2 grid = vec2(place.x * tiling.x, isWall ? along * tiling.y : floor(along / BAY - 0.1) + 0.04 + 0.92 * place.y);
    grid.y += isWall ? 0.5 * floor(grid.x) : 0.0;
    vec2 inTile = fract(grid) - 0.5, fromJoint = 0.5 - abs(inTile), soft = blur * tiling;
    float detail = max(1.0 - 0.7 * (soft.x + soft.y), 0.0), joint = max(stripe(fromJoint.x + 0.12 * grime.y, 0.04, soft.x), stripe(fromJoint.y, 0.025, 1.5 * soft.y) * float(isWall)) * detail;
    vec4 own = (random4(cellKey(ivec2(floor(grid)))) - 0.5) * detail * min(fromJoint.y / soft.y, 1.0);

    // Each tile is set a little askew, and is rounded at its edges.
    vec2 edge = 4.0 * inTile * inTile, tilt = 0.2 * own.xy + detail * inTile * edge * edge + (isWall ? 0.7 : 2.6) * grime.zw * max(1.0 - 18.0 * blur.x, 0.0);
    vec3 around = vec3(-inward.y, inward.x, 0.0), view = normalize(point - vec3(side, 0.0, 0.0));
    vec3 normal = normalize(surfaceNormal() + tilt.x * around + tilt.y * (part == FACE ? -inward : vec3(0.0, 0.0, 1.0)));
    mat2x3 lit = lighting(normal, reflect(view, normal));

    float aboveWater = point.y - waterHeight(), damp = smoothstep(0.3, 0.05, aboveWater + 0.7 * grime.x);
    float moss = smoothstep(0.03, 0.12, grime.y + 0.2 * damp + 0.15 * max(1.0 - abs(place.x) - 0.6 * abs(point.z - skylight), 0.0) - 0.04);
    vec3 colour = bodyColour() * max(1.0 + 1.3 * own.z + 3.2 * grime.x, 0.2) * (1.0 - 0.8 * joint);
    colour = mix(colour, lampLight.ggb * dayLight * (0.085 + 0.25 * grime.z), 0.85 * moss) * (1.0 - 0.6 * damp);
    // Corners by the arches get less light.
    float open = isWall ? min(0.3 + 4.0 * min(place.y, 1.0 - place.y), 1.0) : part == FACE ? 1.0 - 0.6 * place.y * place.y : 1.0;
#if FINE
    vec2 first = texture(mist, 0.4 * surface + 0.012 * now()).xy, second = texture(mist, 0.48 * surface - 0.014 * now()).zw;
    lit[0] *= 0.85 + 1.2 * bell((first.x - second.x) / (0.025 + 2.0 * blur.x)) * bell(aboveWater / 1.2);
#endif
    vec3 light = colour * lit[0] * open;
#if GLINTS
    light += lit[1] * (isWall ? 0.1 : 0.015) * (1.0 - joint) * (1.0 - moss) * (0.3 + 0.7 * detail);
#endif
    float pixel = fwidth(place.y), cover = part == SOFFIT && point.z < 12.0 ? min((1.0 - place.y) / pixel + 0.2, 1.0) : 1.0;
    fragColor = vec4(throughMist(withSkylight(light, 0.01 + blur.y), clarity) * cover * cover, cover);
}
