// Everything that the tube shows. A line's number decides what it says, so nothing has to be remembered.
#include "inks.glsl"
#include "mark.glsl"
#include "noise.glsl"
#include "pan.glsl"
#include "words.glsl"

const int ROWS = 12, ROW_PARTS = 6, LOAD_BARS = 24;
const float LETTER = 0.6, COLUMN = LETTER * FONT_ADVANCE;
const float LINES_A_SECOND = 1.7;

// The steps of a build, which index VERBS, and the line of a build that each long one begins on.
const int COMMAND = 0, FETCH = 1, COMPILE = 2, WARN = 3, LINK = 4, TEST = 5, FINISH = 6;
const int FIRST_COMPILE = 6, FIRST_LINK = 53, FIRST_TEST = 56, BUILD_LINES = 64;

// The lines printed so far, and the three inks.
float printed = 0.0;
vec3 plain = vec3(0.0), bright = vec3(0.0), accent = vec3(0.0);

vec3 inWorld(vec3 point) { return GLASS_CENTRE + point + vec3(0.0, 0.0, bulge(point.xy)); }

int stepOf(int number, float chance) {
    int line = number % BUILD_LINES;
    if (line == 0) return COMMAND;
    if (line < FIRST_COMPILE) return FETCH;
    if (line < FIRST_LINK) return 100.0 * chance < float(warnings) ? WARN : COMPILE;
    return line < FIRST_TEST ? LINK : line < BUILD_LINES - 1 ? TEST : FINISH;
}

Mark rowPart(int row, int part) {
    int number = int(printed) - row;
    uint key = scramble(uint(number) + seedKey());
    vec4 chance = random4(key);
    int kind = stepOf(number, chance.x);
    float age = printed - float(number), rows = float(ROWS) + 0.3;
    float risen = float(row) + smoothstep(0.0, 0.85, fract(printed));
    float left = 1.4 - GLASS_SIZE.x, y = 1.4 - GLASS_SIZE.y + risen;
    float shown = (1.0 - smoothstep(rows - 1.5, rows - 0.5, risen)) * (0.75 + 1.5 * exp(-0.22 * age));
    float done = min(age / (1.5 + 9.0 * chance.y * chance.y), 1.0);
    bool isTask = kind != COMMAND && kind != FINISH && kind != WARN;

    uvec4 folder = FOLDERS[(number / 4 * 5 + int(key >> 9 & 1u)) % 8], text = NO_TEXT;
    float column = 0.0;
    vec3 ink = plain;
    if (part == 0) {
        text = VERBS[kind];
        column = 9.0 - float(textLength(text));
        ink = isTask ? bright : 2.0 * accent;
    } else if (part == 1) {
        text = isTask ? folder : kind == WARN ? WARNINGS[key & 3u] : CAPTIONS[kind == COMMAND ? 0 : 1];
        column = 10.0;
        ink = isTask ? 0.45 * plain : accent;
    } else if (part == 2 && isTask) {
        const uint DOT_C = 0x2e63u, DOT_SO = 0x2e736fu, DOT_GZ = 0x2e677au;
        text = appendAll(MODULES[(number * 13 + number / 32 * 5) % 32], kind == COMPILE ? DOT_C : kind == LINK ? DOT_SO : kind == FETCH ? DOT_GZ : 0u);
        column = 10.0 + float(textLength(folder));
    } else if (part == 3 && isTask) {
        const uint PERCENT = 0x25u, SPACE_MS = 0x206d73u;
        text = appendAll(appendNumber(NO_TEXT, int(done < 1.0 ? 100.0 * done : 40.0 + 900.0 * chance.y), 1, 0), done < 1.0 ? PERCENT : SPACE_MS);
        column = 43.0 - float(textLength(text));
        ink = done < 1.0 ? bright : 0.45 * plain;
    } else if (part == 4 && isTask) {
        const uvec4 BAR_ENDS = uvec4(0u, 0u, 0x5bu, 0x2020205du);
        text = done < 1.0 ? BAR_ENDS : append(NO_TEXT, GLYPH_TICK);
        column = done < 1.0 ? 34.0 : 35.0;
        ink = done < 1.0 ? 0.5 * plain : accent;
    }
    // The line is typed out, left to right.
    shown *= clamp(0.2 * (110.0 * (age - 0.35) - column), 0.0, 1.0);
    if (part == 5 && isTask && done < 1.0) {
        return line(vec3(left + 35.0 * COLUMN, y, 0.0), vec2(left + (35.0 + 3.0 * done) * COLUMN, y), 0.2, 0.7 * plain * shown);
    }
    Mark mark = label(text, vec3(left + column * COLUMN, y, 0.0), LETTER, LEFT, ink * shown);
    mark.outline *= 1.15;
    return mark;
}

Mark loadBar(int bar) {
    float run = 1.3 * now(), gap = 8.0 / float(LOAD_BARS), place = float(bar) + 1.0 - fract(run);
    float when = floor(run) + float(bar), height = 0.2 + 2.0 * noise(0.23 * when + 99.0 * u_seed) + 0.7 * random(uint(when));
    vec3 foot = vec3(2.4 + gap * place, 4.8, 0.0);
    float shown = min(1.0, min(place, float(LOAD_BARS) - place));
    return box(foot + vec3(0.0, 0.5 * height, 0.0), vec2(0.3 * gap, 0.5 * height), 0.0, 1.0, accent * shown * (0.3 + 0.26 * quadCorner().y));
}

// The status above the log, and the cursor.
Mark progressPart(int part) {
    const vec3 BAR = vec3(-4.6, 5.3, 0.0);
    const float BAR_WIDTH = 6.2;
    float done = fract(printed / float(BUILD_LINES));
    uvec4 percent = append(appendNumber(NO_TEXT, int(100.0 * done), 2, 0), 0x25u);
    if (part == 0) return label(percent, vec3(-10.4, 6.0, 0.0), 2.1, LEFT, 1.4 * plain);
    if (part == 1) return box(BAR + vec3(0.5 * BAR_WIDTH, 0.0, 0.0), vec2(0.5 * BAR_WIDTH, 0.42), 0.03, 0.0, plain);
    if (part == 2) return line(BAR + vec3(0.18, 0.0, 0.0), BAR.xy + vec2(mix(0.18, BAR_WIDTH - 0.18, done), 0.0), 0.25, accent);
    if (part == 3) return label(VERBS[stepOf(int(printed), 1.0)], BAR + vec3(0.0, 1.4, 0.0), 0.75, LEFT, bright);
    float blink = smoothstep(-0.4, 0.4, sin(5.0 * now()));
    return box(vec3(vec2(1.65, 1.2) - GLASS_SIZE, 0.0), vec2(0.22, 0.36), 0.0, 1.0, 1.5 * bright * blink);
}

Mark markNumber(int index) {
    if (index < ROWS * ROW_PARTS) return rowPart(index / ROW_PARTS, index % ROW_PARTS);
    index -= ROWS * ROW_PARTS;
    return index < LOAD_BARS ? loadBar(index) : progressPart(index - LOAD_BARS);
}

void main() {
    // Lines come in bursts, but the count never runs backwards.
    printed = 100.0 + 640.0 * u_seed + LINES_A_SECOND * (now() + 1.3 * noise(0.45 * now()));
    plain = 1.7 * inkOf(PHOSPHOR);
    bright = 2.0 * mix(plain, vec3(1.0), 0.06);
    accent = 1.3 * inkOf(HIGHLIGHT);
    aimLens();
    drawMark(markNumber(gl_InstanceID));
}
