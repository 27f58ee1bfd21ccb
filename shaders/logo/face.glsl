// The mark's front: polished metal with a rounded edge, which catches the sun. For both stages.
#include "inks.glsl"

#stage vertex
#include "act.glsl"

out vec2 uv;
// In the axes of the piece that is drawn. The key light is on the eye's side, and sweeps slowly along the mark.
out vec3 toLamp, toKey, toEye;
// The one mipmap that suits the screen, which is sharper and cheaper than a blend of two. Below 0, u_logo is magnified.
flat out float level;

// Draws `place` of the mark at `point`, on a piece that has been turned by `spin`.
void drawFace(Act act, vec2 place, vec3 point, mat3 spin) {
    vec3 key = vec3(0.9 * act.halfSize.x * wander(0.21), act.halfSize.y + 0.3, 0.6 + 0.25 * act.halfSize.x);
    toLamp = vec3(toSun(), 0.0) * spin;
    toKey = (key - point) * spin;
    toEye = (lens.eye - point) * spin;
    level = log2(pixelSize() * lens.focus / lens.power * act.uvScale.x * float(textureSize(u_logo, 0).x));
    if (level > 0.0) level = floor(level + 0.5);
    uv = 0.5 + place * act.uvScale;
    gl_Position = throughShiftedLens(point);
}

#stage fragment
#include "falloff.glsl"
#include "story.glsl"

in vec2 uv;
in vec3 toLamp, toKey, toEye;
flat in float level;

vec4 markBeside(vec2 shift) { return textureLod(u_logo, uv + shift, level); }

// A magnified outline is steepened, so that it stays a pixel wide.
float coverOf(vec4 mark) { return clamp((mark.r - 0.5) * max(exp2(-level), 1.0) + 0.5, 0.0, 1.0); }

// Of the height in u_logo's alpha. Its length is about 1 at the mark's outline.
vec2 slopeFrom(float height, vec2 shift) {
    // The chamfer is never thinner than a pixel, or it would sparkle.
    float texels = max(exp2(level), 2.5);
    vec2 arm = texels / vec2(textureSize(u_logo, 0));
    vec2 beside = vec2(markBeside(shift + vec2(arm.x, 0.0)).a, markBeside(shift + vec2(0.0, arm.y)).a);
    return (beside - height) * max(12.0 / texels, 2.0);
}

// What the metal mirrors: a broad light above, a dim floor, and the key light as a leaning strip. `grain` is about 1.
vec3 lightOnMetal(vec3 metal, vec3 normal, float grain) {
    vec3 eye = normalize(toEye), mirrored = reflect(-eye, normal), halfway = normalize(normalize(toKey) + eye) - normal;
    float above = smoothstep(-0.25, 0.45, mirrored.y), floorLight = bell(5.0 * (mirrored.y + 0.75));
    float strip = bell(vec2(6.0 * halfway.x + 2.0 * halfway.y, 1.2 * halfway.y)) * grain;
    // Dim light has bounced within the metal, and is deeper in hue.
    vec3 tint = metal * mix(0.25 + 0.75 * metal, vec3(1.0), above);
    return tint * (0.32 + 1.5 * above * above + 0.6 * floorLight) * grain + (2.6 * metal + (own_colors ? 0.3 : 1.2) * strip) * strip;
}

// The sun, on a surface that it grazes. `outward` is the surface's direction in the mark's plane.
vec3 rimLight(vec2 outward) {
    float facing = max(0.35 + 0.65 * dot(outward, toLamp.xy), 0.0);
    return (lampHue() + 0.3) * facing * facing * 2.2;
}

vec3 lightOnFace(vec4 mark) {
    vec2 slope = slopeFrom(mark.a, vec2(0.0));
    // Well inside the outline, the lower step between two shades gets a chamfer too.
    float steepness = length(slope), chamfer = smoothstep(0.42, 0.66, steepness * (1.0 + 2.5 * smoothstep(0.88, 0.98, mark.g)));
    vec2 outward = -slope / (steepness + 0.001);
    vec3 metal = markHueAt(uv, level);
    float shade = own_colors ? 0.85 : min((mark.b + 0.002) / (mark.r + 0.002), 1.0);
    float grain = 1.0;
#if FINE
    grain = 0.7 + 0.6 * textureLod(mist, uv * vec2(textureSize(u_logo, 0)) * vec2(0.0002, 0.0042 / max(exp2(level), 0.7)), 0.0).x;
#endif
    // The face bulges a little, so that it mirrors more than one thing.
    float height = (uv.y - 0.5) / (0.5 - MARGIN / float(textureSize(u_logo, 0).y));
    vec3 light = lightOnMetal(metal, normalize(vec3(vec2(0.0, 0.04 + 0.14 * height) + (0.3 * steepness + 0.4 * chamfer) * outward, 1.0)), grain);
    light *= mix(0.02 + shade * shade * shade, 1.0, 0.5 * chamfer);
    return light + chamfer * rimLight(outward);
}

// For a pass with blend = "over". Highlights are held down, or they would undo the smoothing of edges.
vec4 paint(vec3 light, float cover) { return vec4(light / (1.0 + 0.2 * light.g) * (0.3 + 0.7 * cover), 1.0) * cover; }
