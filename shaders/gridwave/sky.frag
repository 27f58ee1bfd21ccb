// The glow of the sky, with thin clouds that the sun lights from below.

#stage vertex
#include "dusk.glsl"
#include "valley.glsl"

// Further aside than any screen sees.
const float WIDEST = 60.0;

out vec2 towards;

void main() {
    setScene();
    // One quad for each side. The land hides all that is lower, and it ends sooner towards the sides.
    float aside = WIDEST * max(quadCorner().x, 0.0);
    float lowest = -1.3 * (lens.eye.y + 1.0) * (1.0 / float(ROWS) + aside / float(COLUMNS));
    towards = vec2(gl_InstanceID == 0 ? aside : -aside, quadCorner().y < 0.0 ? lowest : WIDEST);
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
    fragColor = finish(light);
}
