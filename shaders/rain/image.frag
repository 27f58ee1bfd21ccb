// Each drop is a lens, which shows a wide piece of the view small and upside down.
#include "falloff.glsl"
#include "field.glsl"
#include "finish.glsl"
#include "view.glsl"

const float SPREAD = 0.4;  // how far aside a drop's rim looks, in shorter sides

// `slope` runs from 0 in the drop's middle to a length of 1 at its rim, and `pixels` is its radius.
vec3 throughDrop(vec2 place, vec2 slope, float pixels, vec3 around) {
    float steep = min(dot(slope, slope), 1.0);
    vec2 seen = place - SPREAD * slope * (0.6 + 0.6 * steep) / extent();
    vec3 light = 1.9 * textureLod(view, seen, log2(1.0 + 45.0 / pixels)).rgb + 0.2 * around;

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

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec4 misted = textureLod(glass, place, 0.0);
    vec3 light = misted.rgb * (1.0 + misted.a * dew());
    vec4 humps = textureLod(water, place, 0.0);
    if (humps.z > 0.02) {
        float pixels = max(humps.w / humps.z / pixelSize(), 0.01);
        float cover = clamp((humps.z - EDGE) * pixels / EDGE_SLOPE + 0.5, 0.0, 1.0) * min(pixels, 1.0);
        light = mix(light, throughDrop(place, humps.xy / humps.z, pixels, light), cover);
    }
    fragColor = finish(light);
}
