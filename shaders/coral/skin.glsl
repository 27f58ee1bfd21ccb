// Wraps the reaction's `relief` round a shape of mounds.glsl, and lights its ridges. New growth glows.
// Define FIRST_MOUND, and RAISED as 1 if the grid is fine enough to take the ridges' shape.
#include "sun-shadow.glsl"
#include "underwater.glsl"

const float RIDGE_HEIGHT = 0.03; // radii

#stage vertex
#include "grid-point.glsl"
#include "mounds.glsl"

out vec3 normal, tangent, inShadow;
out vec2 skin;  // the place in `relief`
out vec2 cover; // how open to the sky it is, and how near a plate's growing edge
flat out vec3 ridgeColour, valleyColour;

void placeSkin() {
    int number = FIRST_MOUND + gl_InstanceID;
    vec4 chance = moundChance(number);
    vec2 place = vec2(gridPoint().x, max(gridPoint().y, 0.002)), heading = rotate(TAU * place.x)[0];
    vec3 shape = moundShape(number, place), point = moundPoint(number, shape);
    vec3 around = normalize(moundShape(number, place + vec2(0.01, 0.0)) - shape);
    vec3 outward = normalize(moundShape(number, place + vec2(0.0, 0.01)) - shape);
    normal = normalize(cross(around, outward));
    tangent = heading.x * outward - heading.y * around;

    // A stereographic map keeps the ridges' shapes.
    float tiles = number == 0 ? 1.25 : 0.5 + 0.6 * chance.z;
    skin = tiles * heading * (isPlate(number) ? 0.8 * place.y : tan(0.35 * PI * place.y)) + chance.xy;
#if RAISED
    point += normal * RIDGE_HEIGHT * moundSize(number) * (textureLod(relief, skin, 0.0).z - 0.5);
#endif

    cover = isPlate(number) ? vec2(0.1 + 0.8 * place.y * place.y, place.y) : vec2(smoothstep(-0.1, 1.0, shape.y), 0.0);
    int kind = number == 0 ? int(1.5 * chance.w) : int(5.0 * chance.w);
    ridgeColour = mix(colourOf(GOLD + kind), colourOf(GOLD), 0.45) * (number == 0 ? 0.9 : 0.35 + 0.35 * chance.y) + 0.02;
    valleyColour = isPlate(number) ? 0.45 * ridgeColour : 0.15 * colourOf(chance.z < 0.6 ? GREEN : TEAL) + 0.05 * ridgeColour;
    inShadow = shadowPlace(point + 0.03 * normal);
    placeInWater(point);
}

#stage fragment
#include "reef-light.glsl"

const float RIBS = 120.0; // across `relief`

in vec3 normal, tangent, inShadow;
in vec2 skin;
in vec2 cover;
flat in vec3 ridgeColour, valleyColour;

// Smooth and from -1 to 1, like a sine with a period of 1, but cheaper.
vec4 wave(vec4 turns) {
    vec4 saw = 2.0 * fract(turns) - 1.0;
    return 4.0 * saw * (1.0 - abs(saw));
}

// Fine ribs that run across a ridge: of four sets of stripes, those that cross it most squarely.
float ribs(vec2 place, vec2 slope) {
    const mat4x2 DIRECTIONS = mat4x2(1.0, 0.0, 0.707, 0.707, 0.0, 1.0, -0.707, 0.707);
    vec4 share = vec2(-slope.y, slope.x) * DIRECTIONS;
    share *= share, share *= share, share *= share;
    // On level ground all four count, and make the mouths of polyps.
    share += 1e-7;
    return dot(share, wave(RIBS * place * DIRECTIONS)) / dot(share, vec4(1.0));
}

vec4 skinLight() {
    vec4 coral = texture(relief, skin);
    vec2 slope = 2.0 * coral.xy - 1.0;
    float height = coral.z, ridge = smoothstep(0.1, 0.35, height), young = 1.0 - coral.w;
    float ribbed = ribs(skin, slope) * clamp(1.6 - 2.0 * RIBS * length(fwidth(skin)), 0.0, 1.0) * mix(polyps, 0.6, ridge);
    slope = 1.35 * slope + 0.5 * ribbed * vec2(-slope.y, slope.x);
#if FINE
    vec4 grain = texture(mist, 9.0 * skin) - 0.5;
    slope += 1.6 * grain.xy;
    ribbed += 4.0 * grain.z;
#endif

    vec3 facing = normalize(normal - slope.x * tangent - slope.y * cross(tangent, normal)) * (gl_FrontFacing ? 1.0 : -1.0);
    vec3 colour = mix(valleyColour, mix(0.55 * ridgeColour, 0.5 * (ridgeColour + sqrt(ridgeColour)), height * height), ridge) * max(1.0 + 0.45 * ribbed, 0.1);
    colour = mix(colour, 0.7 * sqrt(ridgeColour), smoothstep(0.9, 1.0, cover.y + 0.06 * (height - 0.5)));
    vec3 light = colour * reefLight(facing, inShadow, cover.x * (0.4 + 0.6 * height));
    light += glow * cover.x * valleyColour * (0.1 * (1.0 - ridge) + 3.0 * young * young * ridge);
    return seenThroughWater(light);
}
