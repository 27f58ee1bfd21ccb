// What the body mirrors: the forest again, small, in an equal-area map with +z in the middle.
#include "forest.glsl"

void main() {
    vec2 disc = 2.0 * gl_FragCoord.xy / u_resolution - 1.0;
    float spread = min(dot(disc, disc), 0.9999);
    vec3 ray = normalize(vec3(2.0 * disc * sqrt(1.0 - spread), 1.0 - 2.0 * spread));
    // It has no mipmaps, so what the body's rim squeezes most is blurred here.
    fragColor = textureLod(forest, forestPlace(ray), 1.0 + 4.5 * spread * spread);
}
