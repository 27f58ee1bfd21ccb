// The colour of each material of objects.glsl, and in alpha how glossy it is.
#include "font.glsl"
#include "noise.glsl"
#include "objects.glsl"
#include "text.glsl"

float printedGlyph(uint glyph, vec2 p) { return strokeCover(glyphDistance(font, glyph, p), 0.08, 0.06); }

vec4 wood(vec2 p) {
    float plank = floor(p.y / 13.0);
    p.x += 71.0 * plank;
    float rings = noise(vec2(0.02 * p.x, 1.3 * p.y + 9.0 * noise(p * vec2(0.025, 0.12))));
    float grain = 0.65 * rings + 0.35 * noise(p * vec2(0.3, 7.0));
    float joint = smoothstep(0.0, 0.012, 0.5 - abs(fract(p.y / 13.0) - 0.5));
    return vec4(mix(vec3(0.08, 0.028, 0.011), vec3(0.3, 0.135, 0.05), grain), 0.5 + 0.4 * grain) * (0.3 + 0.7 * joint);
}

vec4 keyCap(vec3 p) {
    vec3 key = nearestKey(p.xz);
    vec2 q = p.xz - KEY_PITCH * key.xy;
    bool isDigit = key.x > 5.0 || key.y == -2.0;
    uint glyph = uint(isDigit ? 48.0 + mod(round(key.x) + 8.0 - 3.0 * (key.y + 2.0), 10.0) : 65.0 + mod(7.0 * round(key.x) + 11.0 * key.y, 26.0));
    vec3 colour = abs(key.x + 1.8) > 5.2 && key.x < 5.0 ? vec3(0.55, 0.13, 0.03) : vec3(0.075, 0.06, 0.05);
    return vec4(mix(colour, vec3(0.8), key.z > 0.0 ? 0.0 : printedGlyph(glyph, vec2(q.x, -q.y) / 0.6)), 0.5);
}

vec4 bookCover(vec3 p) {
    float book = clamp(floor(p.y / BOOK_HEIGHT), 0.0, 2.0);
    p = inBook(p, book);
    vec3 cloth = book < 0.5 ? vec3(0.03, 0.08, 0.16) : book < 1.5 ? vec3(0.3, 0.035, 0.025) : vec3(0.04, 0.13, 0.1);
    float end = 8.5 - 0.6 * book - abs(p.x);
    if (end < 0.15 && abs(p.y) < 1.0) return vec4(vec3(0.7, 0.6, 0.42) * (0.7 + 0.3 * noise(12.0 * p.y)), 0.0);
    float gilt = band(abs(end - 1.8) - 0.3, 0.09, 0.05) + boxCover(p.xy, vec2(2.8, 0.3), vec2(0.05)) * step(0.35, noise(4.0 * p.x + 9.0 * book));
    return vec4(mix(cloth * (0.45 + 0.3 * noise(0.7 * p) + 0.25 * noise(6.0 * p)), vec3(0.8, 0.55, 0.2), gilt * step(abs(p.y), 1.15)), 0.15);
}

vec4 plastic(vec3 p) {
    const uvec4 MODEL = uvec4(0u, 0u, 0x53415645u, 0x52203830u);  // SAVER 80
    vec3 colour = vec3(0.46, 0.43, 0.37) * (0.9 + 0.1 * noise(0.2 * p) + 0.05 * noise(7.0 * p));
    vec2 badge = (p.xy - GLASS_CENTRE.xy - vec2(-8.6, -11.7)) / 0.7;
    if (abs(p.z - 1.6) < 0.3 && abs(badge.x) < 4.0 && abs(badge.y) < 1.0) {
        float back = round(3.5 - badge.x / FONT_ADVANCE);
        colour = vec3(0.03) + 0.8 * printedGlyph(characterBack(MODEL, int(back)), badge - vec2((3.5 - back) * FONT_ADVANCE, 0.0));
    }
    return vec4(colour, 0.3);
}

vec4 surfaceOf(float material, vec3 p) {
    if (material == WOOD) return wood(p.xz);
    if (material == PLASTIC) return plastic(p);
    if (material == KEY) return keyCap(onKeyboard(p));
    if (material == BOOK) return bookCover(p);
    if (material == GLASS) return vec4(0.006, 0.008, 0.008, 1.0);
    if (material == ENAMEL) return vec4(0.4, 0.04, 0.02, 1.0);
    if (material == BRASS) return vec4(0.6, 0.38, 0.12, 1.0);
    if (material == CHINA) return vec4(mix(vec3(0.75), vec3(0.04, 0.16, 0.3), band(p.y - 5.2, 1.1, 0.05)), 1.0);
    if (material == RUBBER) return vec4(0.62, 0.38, 0.008, 0.6);
    if (material == BEAK) return vec4(0.6, 0.08, 0.005, 0.6);
    if (material == LEAF) return vec4(mix(vec3(0.05, 0.26, 0.07), vec3(0.35, 0.7, 0.18), noise(p * vec3(0.6, 1.6, 0.6))), 0.5);
    if (material == CLAY) return vec4(vec3(0.5, 0.17, 0.07) * (0.7 + 0.4 * noise(p)), 0.05);
    return material == PAINT ? vec4(0.14, 0.13, 0.12, 0.3) : vec4(0.015, 0.012, 0.01, 0.6);
}
