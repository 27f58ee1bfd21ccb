// The mark's front: brushed metal with a narrow chamfer, which catches the lamp behind it. For both stages.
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
    toLamp = (lampPlace() - point) * spin;
    toKey = (key - point) * spin;
    toEye = (lens.eye - point) * spin;
    level = log2(pixelSize() * lens.focus / lens.power * act.uvScale.x * float(textureSize(u_logo, 0).x));
    if (level > 0.0) level = floor(level + 0.5);
    uv = 0.5 + place * act.uvScale;
    gl_Position = throughShiftedLens(point);
}

#stage fragment
#include "falloff.glsl"
#include "finish.glsl"
#include "view.glsl"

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

// `grain` is about 1, and varies with the polish.
vec3 lightOnMetal(vec3 normal, float grain) {
    vec3 key = normalize(toKey), eye = normalize(toEye), halfway = normalize(key + eye) - normal;
    float lit = max(dot(normal, key), 0.0) / (0.3 + 0.7 * dot(toKey, toKey));
    // Brushing along the mark draws the highlight out across it.
    float sheen = bell(vec2(5.0, 1.3) * halfway.xy) * grain;
    return frontlight * (markHue() * ((0.12 + 0.34 * lit) * grain + 0.8 * sheen) + 0.12 * sheen * sheen) + 0.004 * airHue();
}

// The lamp, on a surface that it grazes. `outward` is the surface's direction in the mark's plane.
vec3 rimLight(vec2 outward) {
    float facing = max(0.35 + 0.65 * dot(outward, normalize(toLamp.xy + vec2(0.0, 0.1))), 0.0);
    float nearness = bell(2.2 * length(normalize(toLamp) + normalize(toEye)));
    return backlight * (lampHue() + 0.08) * facing * facing * (0.9 + 3.5 * nearness);
}

vec3 lightOnFace(vec4 mark) {
    vec2 slope = slopeFrom(mark.a, vec2(0.0)), texels = uv * vec2(textureSize(u_logo, 0));
    // Well inside the outline, the lower step between two shades gets a chamfer too.
    float steepness = length(slope), chamfer = smoothstep(0.42, 0.66, steepness * (1.0 + 2.5 * smoothstep(0.88, 0.98, mark.g)));
    vec2 outward = -slope / (steepness + 0.001);
    float shade = min((mark.b + 0.002) / (mark.r + 0.002), 1.0);
    // The metal is weathered, and mirrors the sky above and dark water below.
    float polish = smoothstep(0.15, 0.85, textureLod(mist, texels * vec2(0.0019, 0.0015), 0.0).w);
    float grain = mix((0.5 + 1.2 * polish * polish) * (0.2 + 1.7 * smoothstep(0.15, 0.8, uv.y)), 2.6, chamfer);
#if FINE
    grain *= 0.5 + textureLod(mist, texels * vec2(0.0002, 0.0042 / max(exp2(level), 0.7)), 0.0).x;
#endif
    vec3 light = lightOnMetal(normalize(vec3(0.9 * chamfer * outward, 1.0)), grain);
    light += radiance * (markHue() + 0.03) * (0.3 + 2.2 * mark.g * mark.g) * (1.0 - 0.7 * chamfer) * (0.6 + 0.4 * grain);
    light *= mix(0.02 + shade * shade * shade, 1.0, 0.5 * chamfer);
    return light + chamfer * (rimLight(outward) + 0.1 * backlight * lampHue());
}

// For a pass with blend = "over". At high detail the shafts pass in front.
vec4 paint(vec3 light, float cover) {
#if FINE
    light += 0.07 * textureLod(shafts, gl_FragCoord.xy / u_resolution, 0.0).rgb;
#endif
    return vec4(sqrt(toneMap(light)), 1.0) * cover;
}
