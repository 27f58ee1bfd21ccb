// Each drop is a lens, which shows a wide piece of the view small and upside down.
#include "falloff.glsl"
#include "field.glsl"
#include "hash.glsl"
#include "rotate.glsl"
#include "view.glsl"

const float SPREAD = 0.4;  // how far aside a drop's rim looks, in shorter sides

// `slope` runs from 0 in the drop's middle to a length of 1 at its rim, and `pixels` is its radius.
vec3 throughDrop(vec2 place, vec2 slope, float pixels, vec3 around) {
    float steep = min(dot(slope, slope), 1.0);
    vec2 seen = place - SPREAD * slope * (0.6 + 0.6 * steep) / extent();
    ivec2 size = textureSize(view, 0);
    vec3 light = 1.9 * textureLod(view, seen, log2(1.0 + 0.125 * float(min(size.x, size.y)) / pixels)).rgb + 0.2 * around;

    // The rim turns light away, most of all at the top, and gathers it into a crescent at the bottom.
    float rim = smoothstep(0.35, 0.95, steep + 0.25 * slope.y);
    float crescent = bell((steep - 0.62) / 0.22) * smoothstep(0.2, 0.85, -slope.y);
    float glint = bell((slope - vec2(-0.33, 0.45)) / (0.13 + 0.5 / pixels)) * min(pixels / 8.0, 1.0);
    return light * (1.0 - 0.93 * rim) + (around + 0.02) * (1.8 * crescent + 6.0 * glint);
}

// The mist is made of specks too fine to draw, some of which catch the light. It averages 0.
float dew() {
    float chance = random(cellKey(ivec2(gl_FragCoord.xy * min(1080.0 / min(u_resolution.x, u_resolution.y), 1.0))));
    chance *= chance;
    return 0.3 * (chance * chance - 0.2);
}

#if FINE
// On a large screen the specks are droplets: dark above, and bright below. It also averages about 0.
float droplets(float spacing) {
    vec2 p = rotate(100.0 * spacing) * viewPoint(gl_FragCoord.xy) / spacing;
    vec4 chance = random4(cellKey(ivec2(floor(p))) + seedKey());
    float radius = 0.1 + 0.22 * chance.z * chance.z, blur = pixelSize() / (spacing * radius);
    vec2 slope = (fract(p) - 0.5 - (1.0 - 2.0 * radius) * (chance.xy - 0.5)) * rotate(100.0 * spacing) / radius;
    float cover = clamp(0.5 + (1.0 - length(slope)) / blur, 0.0, 1.0) / (1.0 + blur * blur);
    return cover * (3.6 * bell((slope - vec2(0.0, -0.45)) / vec2(0.7, 0.5)) - 0.7);
}
#endif

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec4 misted = textureLod(glass, place, 0.0);
    vec3 light = misted.rgb * (1.0 + misted.a * dew());
#if FINE
    light *= max(1.0 + misted.a * (droplets(0.013) + 0.7 * droplets(0.0071)), 0.2);
#endif
    vec4 humps = textureLod(water, place, 0.0);
    if (humps.z > 0.02) {
        float pixels = max(humps.w / humps.z / pixelSize(), 0.01);
        float cover = clamp((humps.z - EDGE) * pixels / EDGE_SLOPE + 0.5, 0.0, 1.0) * min(pixels, 1.0);
        light = mix(light, throughDrop(place, humps.xy / humps.z, pixels, light), cover);
    }
    fragColor = vec4(light, 1.0);
}
