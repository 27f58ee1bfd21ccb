// Lights the parts of blades.glsl. Sunlight also comes through them, and is then deeper in colour.

#stage vertex
#include "blades.glsl"

out vec2 skin;
out vec3 colour, litColour, deepColour, inShadow;
// For the sun, for the sky and for a glint: its cosine to the normal, and how much a tilt across the blade adds.
out vec2 toSun, toSky, toGlint;

void main() {
    setLens();
    int number = gl_InstanceID;
    vec2 place = bladePlace();
    vec3 point = bladePoint(number, place.x, place.y), toEye = normalize(lens.eye - point);
    vec3 across = normalize(bladePoint(number, place.x + 0.02, place.y) - point);
    vec3 normal = normalize(cross(across, point - bladePoint(number, place.x, abs(place.y - 0.01))) * sign(place.y - 0.005));
    normal *= number > STALK && (number - STALK) % 2 == 1 ? -1.0 : 1.0;
    mat2x3 axes = mat2x3(normal, across);
    toSun = normalize(sun) * axes;
    toSky = vec3(0.0, 0.6, 0.8) * axes;
    toGlint = normalize(normalize(sun) + toEye) * axes;

    vec4 chance = random4(uint(number) + 700u + seedKey());
    skin = vec2(0.13 * place.x, 0.035 * place.y) + chance.xy;
    if (number < PETALS) {
        float bare = smoothstep(0.0, number < FRONT_PETALS ? 0.45 : 0.7, place.y);
        colour = mix(mix(colourOf(RUST), colourOf(PETAL), 0.45), colourOf(PETAL), bare * (0.75 + 0.25 * chance.z)) * (0.18 + 0.82 * bare);
        deepColour = colour * mix(colourOf(PETAL), colourOf(RUST), 0.2) / max(colourOf(PETAL).r, max(colourOf(PETAL).g, colourOf(PETAL).b));
        deepColour = mix(deepColour, colour, 0.55);
        litColour = 1.15 * colour * pow(colourOf(PETAL) + 0.002, vec3(-0.5));
    } else {
        colour = litColour = deepColour = number == CUSHION ? 0.01 * colourOf(RUST) : 0.1 * colourOf(LEAF);
    }
    inShadow = shadowPlace(point + 0.045 * normalize(sun));
    gl_Position = throughLens(point);
}

#stage fragment
#include "flower.glsl"

in vec2 skin;
in vec3 colour, litColour, deepColour, inShadow;
in vec2 toSun, toSky, toGlint;

void main() {
    // Noise that is stretched along a petal makes its pleats and veins.
    vec4 veins = textureLod(mist, skin, 0.0) - 0.5;
#if FINE
    veins += 0.3 * (texture(mist, skin * vec2(5.0, 11.0)) - 0.5) + 0.25 * (texture(mist, skin * vec2(9.0, 130.0)) - 0.5);
#endif
    vec2 pleats = 2.0 * fract(vec2(12.0, 67.0) * skin.x + vec2(0.9, 3.0) * veins.z) - 1.0;
    pleats *= (1.0 - pleats * pleats) * vec2(1.0, clamp(1.5 - 220.0 * fwidth(skin.x), 0.0, 1.0));
    vec2 normal = normalize(vec2(1.0, 1.5 * veins.x + 0.9 * pleats.x + 0.3 * pleats.y)) * (gl_FrontFacing ? 1.0 : -1.0);
    float facing = dot(normal, toSun), glint = max(dot(normal, toGlint), 0.0), sunny = unshadowed(shadows, inShadow);
    glint *= glint, glint *= glint, glint *= glint;

    vec3 direct = mix(colour, litColour, abs(facing)) * max(facing, 0.0) + deepColour * (0.04 + 0.8 * max(-facing, 0.0)) * (1.0 + 1.5 * veins.y);
    vec3 light = SUNLIGHT * sunny * (direct + 0.012 * glint * max(facing, 0.0));
    light += mix(deepColour, colour, 0.4) * SKYLIGHT * (0.85 + 0.55 * dot(normal, toSky));
    fragColor = packedLight(light * (0.9 + 0.7 * veins.w + 0.16 * pleats.y + 0.25 * pleats.x), gl_FragCoord.w);
}
