// The light that a pixel gets from a mark of mark.glsl.
#include "band.glsl"
#include "font.glsl"
#include "text.glsl"

in vec2 markPlace;
in vec4 markBlur;
in vec3 markLight;
flat in vec4 markShape;
flat in int markIsRound;
flat in uvec4 markText;

vec2 blurOfMark() { return vec2(length(markBlur.xy), length(markBlur.zw)); }

float shapeCover(vec2 blur) {
    vec2 p = markPlace, size = markShape.xy;
    if (markIsRound == 1) {
        float radius = length(p) + 1e-6;
        blur = vec2(length(blur * p) / radius + 1e-6, size.y * size.y / (size.y + blur.y));
        p = vec2(radius, 0.0);
    }
    float outer = boxCover(p, size + markShape.z, blur), inner = boxCover(p, max(size - markShape.z, 0.0), blur);
    return outer - inner * (1.0 - markShape.w);
}

// Blur spreads a letter into the next cell, and then the second nearest counts too. Far out of focus, a word is a smear.
float labelCover(vec2 blur) {
    float height = 2.0 * markShape.y, spread = 0.5 * (blur.x + blur.y) / height;
    float cells = (markShape.x - markPlace.x) / (FONT_ADVANCE * height) - 0.5;
    float back = floor(cells + 0.5), cover = 0.0, smear = 0.0;
    int cellsLeft = spread > 0.1 && markText != NO_TEXT ? 2 : 1;
    do {
        uint character = characterBack(markText, int(back));
        vec2 p = vec2((back - cells) * FONT_ADVANCE, markPlace.y / height);
        cover += strokeCover(glyphDistance(font, character, p), markShape.z, spread);
        smear += character > GLYPH_SPACE ? 1.0 - abs(back - cells) : 0.0;
        back += back < cells ? 1.0 : -1.0;
    } while (--cellsLeft > 0);
    smear = mix(smear, 1.0, smoothstep(0.6, 1.2, spread)) * 4.0 * markShape.z * boxCover(markPlace, markShape.xy, blur);
    return mix(cover, smear, smoothstep(0.22, 0.55, spread));
}

vec3 markInk() {
    vec2 blur = blurOfMark();
    return markLight * (markText == NO_TEXT ? shapeCover(blur) : labelCover(blur));
}
