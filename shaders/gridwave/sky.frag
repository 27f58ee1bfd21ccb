// The glow of the sky, with thin clouds that the sun lights from below.

#stage vertex
#include "sky-quads.glsl"

out vec2 towards;

void main() {
    setScene();
    towards = skyCorner();
    gl_Position = inSky(towards);
}

#stage fragment
#include "finish.glsl"
#include "view.glsl"

in vec2 towards;
flat in vec3 lowColour, highColour, coolColour;

#include "air.glsl"

void main() {
    vec3 light = airGlow(towards);
#if CLOUD_LAYERS > 0
    vec2 place = vec2(0.09 * towards.x, 0.2) / (abs(towards.y) + 0.12) + vec2(0.0007, 0.003) * now();
    vec4 broad = textureLod(mist, place, 0.0);
    float wisps = CLOUD_LAYERS > 1 ? textureLod(mist, 4.0 * place + 0.4 * broad.yz, 0.0).w - 0.5 : 0.0;
    float cloud = overcast * smoothstep(0.47, 0.8, broad.x + 0.5 * wisps);
    light += cloud * (3.0 * light + 0.03 * mix(coolColour, lowColour, broad.y)) * smoothstep(0.03, 0.2, towards.y);
#endif
    fragColor = vec4(sqrt(toneMap(saver_tintDarks(light))), 1.0);
}
