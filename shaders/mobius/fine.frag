// Bakes the close detail: the ground's height and slope again, and in alpha the lamps of towns and of the roads between them.
#include "falloff.glsl"
#include "hash.glsl"

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    vec4 ground = texelFetch(land, texel, 0);
    float town = smoothstep(0.5, 0.75, texelFetch(clouds, texel, 0).x), road = bell(90.0 * (ground.x - 0.5));
    vec2 chance = random2(cellKey(texel));
    float lamp = step(chance.x, 0.006 + 0.4 * town * town + 0.4 * road) * (0.1 + 0.9 * chance.y * chance.y);
    fragColor = vec4(ground.xyz, lamp + 0.1 * town * town);
}
