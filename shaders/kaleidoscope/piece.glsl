// What all the pieces in the cell share. They sink through oil, each at its own pace, lit from behind and from one side.
#include "cell.glsl"
#include "hash.glsl"
#include "rotate.glsl"
#include "view.glsl"

// How far a piece's shadow reaches, in radii.
const float SHADOW = 0.22;

#stage vertex
#include "project.glsl"

// The pieces wrap round this box, out of sight.
const vec2 BOX_CORNER = vec2(-0.25), BOX_SIZE = vec2(1.5, 1.37);

// In radii, along the piece's own axes.
out vec2 place;
flat out vec3 tint, secondTint, gold;
flat out vec2 toLamp;
// Three random numbers, and an angle that turns slowly.
flat out vec4 traits;
flat out float blur, exposure;

vec3 colourAt(int index) { return texelFetch(colours, ivec2(index, 0), 0).rgb; }
vec3 glassHue(float pick) { return colourAt(pick < 0.42 ? 0 : pick < 0.62 ? 1 : pick < 0.86 ? 2 : 3); }

// `shape` is half its length and width in radii. `nearness` runs from 0 at the back of the cell to 1 at the front.
void drawPiece(uint kind, float radius, vec2 shape, float nearness) {
    uint key = scramble(uint(gl_InstanceID) + 1000u * kind + seedKey());
    vec4 chance = random4(key), looks = random4(key + 1u);
    radius *= piece_size * (0.55 + 0.7 * chance.z);
    vec2 pace = vec2(-0.007, 0.003) * (0.5 + nearness) + 0.003 * (looks.zw - 0.5), corner = farCorner();
    // This sequence spreads them evenly.
    vec2 start = float(gl_InstanceID) * vec2(0.754878, 0.56984) + random2(kind + seedKey()) + 0.08 * chance.xy;
    vec2 centre = BOX_CORNER + BOX_SIZE * fract(start + now() * pace);
    mat2 turned = rotate(TAU * chance.w + 0.12 * (looks.z - 0.5) * now());
    place = quadCorner() * (shape + SHADOW);
    gl_Position = vec4(2.0 * cellPlace(centre + radius * (turned * place), corner) - 1.0, 0.0, 1.0);
    if (dot(centre, vec2(-corner.y, corner.x)) > radius * (shape.x + SHADOW) + 0.02) gl_Position = NOWHERE;

    tint = glassHue(looks.x);
    secondTint = glassHue(fract(looks.x + 0.45));
    gold = gilding * colourAt(4);
    toLamp = vec2(0.58, 0.44) * turned;
    traits = vec4(random3(key + 3u), mod(0.3 * now() * (0.5 + looks.y), TAU));
    blur = (1.1 / max(u_resolution.x, u_resolution.y) + 0.005 * pow(1.0 - nearness, 5.0)) / radius;
    exposure = mix(0.6, 1.4, nearness) * (0.45 + 1.4 * looks.y * looks.y);
}

#stage fragment
#include "falloff.glsl"

in vec2 place;
flat in vec3 tint, secondTint, gold;
flat in vec2 toLamp;
flat in vec4 traits;
flat in float blur, exposure;

// Thin glass is pale and bright, and thick glass deep and dark.
vec3 throughGlass(vec3 colour, float clarity) {
    return clarity * mix(colour * colour, colour, min(clarity, 1.0)) + 0.03 * clarity * clarity * clarity;
}

// A lamp, and a dimmer one opposite.
float highlights(vec3 normal) {
    vec2 offset = normal.xy - 0.65 * toLamp;
    return 7.0 * bell(offset * dot(offset, offset) * 900.0) + 0.25 * bell((normal.xy + vec2(toLamp.y, -toLamp.x)) * 6.0);
}

// A round piece gathers the lamp's light on its far side, and is dark at its rim.
vec3 lensed(vec3 colour, vec3 normal) {
    float gathered = 0.04 + 0.25 * normal.z * normal.z + 3.0 * bell((normal.xy + 0.9 * toLamp) * 2.1) * normal.z;
    return throughGlass(colour, gathered) + highlights(normal) + 0.12 * fresnel(normal.z, 0.0);
}

vec3 domeNormal(vec2 p) { return vec3(p, sqrt(max(1.0 - dot(p, p), 0.0))); }

// `inset` is how far this is within the piece's outline, in radii.
vec4 laidInCell(vec3 light, float inset, float opacity) {
    float cover = smoothstep(-blur, blur, inset), shadow = 0.6 * smoothstep(-SHADOW, 0.05, inset);
    return vec4(cover * sqrt(clamp(exposure * light / BRIGHTEST, 0.0, 1.0)), mix(shadow, opacity, cover));
}
