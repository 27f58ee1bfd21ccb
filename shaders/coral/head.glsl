// A brain coral, on one quad. For a vertex shader that goes with head.frag.
#include "reef.glsl"
#include "rotate.glsl"

// In radii of the head.
out vec2 place;
flat out float pixel;
// The cosine and sine of the angle that the camera sees it from.
flat out vec2 facing;
// Where its middle is on the model, and how much of the model it shows.
flat out vec3 skinMap;
flat out vec4 lumps;
// Its ridges, its valleys, the light of the water, and new growth.
flat out mat4x3 hues;
flat out vec4 fog;

const float SQUASH = 0.86;

void drawHead(vec2 centre, float radius, float ridges, float haze, uint key) {
    vec2 quad = quadCorner();
    vec4 chance = random4(key + 9u);
    place = vec2(1.04 * quad.x, quad.y < 0.0 ? -0.6 : 1.04);
    pixel = stagePixel() / radius;
    facing = rotate(0.22 * centre.x)[0];
    skinMap = vec3(chance.xy, ridges);
    lumps = 6.0 * random4(key + 10u);
    int colour = chance.z < 0.45 ? GOLD : chance.z < 0.7 ? ORANGE : GREEN;
    hues = mat4x3(colourOf(colour), colourOf(colour == ORANGE ? ORANGE : colour == GOLD ? GREEN : SHALLOW), mix(colourOf(DEEP), colourOf(SHALLOW), 0.5), colourOf(TEAL));
    gl_Position = stagePosition(centre + radius * vec2(1.0, SQUASH) * place);
    fog = vec4(textureLod(water, 0.5 + 0.5 * stagePosition(centre + vec2(0.0, radius)).xy, 0.0).rgb, haze);
}
