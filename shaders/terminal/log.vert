// Everything that the tube shows. A line's number decides what it says, so nothing has to be remembered.
#include "mark.glsl"
#include "noise.glsl"
#include "screen.glsl"
#include "words.glsl"

const int ROWS = 31, ROW_PARTS = 7, WORKERS = 8, LOAD_BARS = 24;
const float LETTER = 0.56, COLUMN = LETTER * FONT_ADVANCE;
const float LINES_A_SECOND = 1.7;

// The steps of a build, which index VERBS, and the line of a build that each long one begins on.
const int COMMAND = 0, FETCH = 1, COMPILE = 2, WARN = 3, LINK = 4, TEST = 5, FINISH = 6;
const int FIRST_COMPILE = 11, FIRST_LINK = 46, FIRST_TEST = 49, BUILD_LINES = 64;

// The lines printed so far, and the three inks.
float printed = 0.0;
vec3 plain = vec3(0.0), bright = vec3(0.0), accent = vec3(0.0);

#ifdef IS_GHOST
const float DEPTH = 1.1, STRENGTH = 0.035;
#else
const float DEPTH = 0.0, STRENGTH = 1.0;
#endif

// The glass bulges.
vec3 inWorld(vec3 point) {
    vec2 share = point.xy / glassSize();
    return point + vec3(0.0, 0.0, curvature * (2.0 - 1.3 * dot(share, share)) - DEPTH);
}

int stepOf(int number, float chance) {
    int line = number % BUILD_LINES;
    if (line == 0) return COMMAND;
    if (line < FIRST_COMPILE) return FETCH;
    if (line < FIRST_LINK) return 100.0 * chance < float(warnings) ? WARN : COMPILE;
    return line < FIRST_TEST ? LINK : line < BUILD_LINES - 1 ? TEST : FINISH;
}

uvec4 timestamp(int number, float chance) {
    int hundredths = int(100.0 * (float(number % BUILD_LINES) + 0.9 * chance) / LINES_A_SECOND);
    return append(appendNumber(append(NO_TEXT, 0x5bu), hundredths, 5, 2), 0x5du);
}

Mark rowPart(int row, int part) {
    vec2 size = glassSize();
    int number = int(printed) - row;
    uint key = scramble(uint(number) + seedKey());
    vec4 chance = random4(key);
    int kind = stepOf(number, chance.x);
    float age = printed - float(number), rows = isUpright() ? float(ROWS) : 22.5;
    float risen = float(row) + smoothstep(0.0, 0.85, fract(printed));
    float left = 1.4 - size.x, y = 1.4 - size.y + risen;
    float shown = (1.0 - smoothstep(rows - 2.5, rows - 1.0, risen)) * (0.75 + 1.5 * exp(-0.22 * age));
    float done = min(age / (1.5 + 9.0 * chance.y * chance.y), 1.0);
    bool isTask = kind != COMMAND && kind != FINISH && kind != WARN;

    uvec4 folder = FOLDERS[(number / 4 * 5 + int(key >> 9 & 1u)) % 8], text = NO_TEXT;
    float column = 0.0;
    vec3 ink = plain;
    if (part == 0) {
        text = timestamp(number, chance.z);
        ink *= 0.35;
    } else if (part == 1) {
        text = VERBS[kind];
        column = 18.0 - float(textLength(text));
        ink = isTask ? bright : 2.0 * accent;
    } else if (part == 2) {
        text = isTask ? folder : kind == WARN ? WARNINGS[key & 3u] : CAPTIONS[kind == COMMAND ? 3 : 4];
        column = 19.0;
        ink = isTask ? 0.45 * plain : accent;
    } else if (part == 3 && isTask) {
        const uint DOT_C = 0x2e63u, DOT_SO = 0x2e736fu, DOT_GZ = 0x2e677au;
        text = appendAll(MODULES[(number * 13 + number / 32 * 5) % 32], kind == COMPILE ? DOT_C : kind == LINK ? DOT_SO : kind == FETCH ? DOT_GZ : 0u);
        column = 19.0 + float(textLength(folder));
    } else if (part == 4 && isTask) {
        const uint PERCENT = 0x25u, SPACE_MS = 0x206d73u;
        text = appendAll(appendNumber(NO_TEXT, int(done < 1.0 ? 100.0 * done : 40.0 + 900.0 * chance.y), 1, 0), done < 1.0 ? PERCENT : SPACE_MS);
        column = 56.0 - float(textLength(text));
        ink = done < 1.0 ? bright : 0.45 * plain;
    } else if (part == 5 && isTask) {
        const uvec4 BAR_ENDS = uvec4(0u, 0x5bu, 0x20202020u, 0x2020205du);
        text = done < 1.0 ? BAR_ENDS : appendAll(append(NO_TEXT, GLYPH_TICK), 0x206f6bu);
        column = done < 1.0 ? 43.0 : 44.0;
        ink = done < 1.0 ? 0.5 * plain : accent;
    }
    // The line is typed out, left to right.
    shown *= clamp(0.2 * (110.0 * (age - 0.35) - column), 0.0, 1.0);
    if (part == 6 && isTask && done < 1.0) {
        return line(vec3(left + 44.0 * COLUMN, y, 0.0), vec2(left + (44.0 + 7.0 * done) * COLUMN, y), 0.2, 0.7 * plain * shown);
    }
    Mark mark = label(text, vec3(left + column * COLUMN, y, 0.0), LETTER, LEFT, ink * shown);
    mark.outline *= 1.15;
    return mark;
}

// The status panes stand beside the log, or in a row above it.
vec3 paneCorner(int pane) {
    return isUpright() ? vec3(-12.6 + 9.0 * float(pane), 18.4, 0.0) : vec3(8.6, 11.0 - 7.6 * float(pane), 0.0);
}

float paneWidth() { return isUpright() ? 7.4 : 11.0; }

Mark panePart(int pane, int part) {
    vec3 corner = paneCorner(pane);
    if (part == 0) return label(CAPTIONS[pane], corner, LETTER, LEFT, bright);
    float start = COLUMN * float(textLength(CAPTIONS[pane]) + 1);
    return line(corner + vec3(start, 0.0, 0.0), corner.xy + vec2(paneWidth(), 0.0), 0.03, 0.5 * plain);
}

Mark workerPart(int worker, int part) {
    vec3 at = paneCorner(1) - vec3(0.0, 1.1 + 0.68 * float(worker), 0.0);
    float load = 0.1 + 0.9 * noise(0.6 * printed + 71.7 * float(worker)), room = paneWidth() - 1.6;
    if (part == 0) return label(appendNumber(NO_TEXT, int(99.0 * load), 2, 0), at + vec3(paneWidth(), 0.0, 0.0), 0.44, RIGHT, 0.6 * plain);
    return line(at, at.xy + vec2(room * (part == 1 ? 1.0 : load), 0.0), 0.16, plain * (part == 1 ? 0.04 : 0.3 + 0.25 * quadCorner().x));
}

Mark loadBar(int bar) {
    float run = 1.3 * now(), gap = paneWidth() / float(LOAD_BARS), place = float(bar) + 1.0 - fract(run);
    float when = floor(run) + float(bar), height = 0.3 + 3.2 * noise(0.23 * when + 99.0 * u_seed) + 1.2 * random(uint(when));
    vec3 foot = paneCorner(2) + vec3(gap * place, -6.0, 0.0);
    float shown = min(1.0, min(place, float(LOAD_BARS) - place));
    return box(foot + vec3(0.0, 0.5 * height, 0.0), vec2(0.3 * gap, 0.5 * height), 0.0, 1.0, accent * shown * (0.3 + 0.26 * quadCorner().y));
}

Mark progressPart(int part) {
    float done = fract(printed / float(BUILD_LINES));
    vec3 corner = paneCorner(0), bar = corner - vec3(0.0, 5.4, 0.0);
    uvec4 percent = append(appendNumber(NO_TEXT, int(100.0 * done), 2, 0), 0x25u);
    if (part == 0) return label(percent, corner - vec3(0.2, 2.8, 0.0), 2.7, LEFT, 0.8 * plain);
    if (part == 1) return box(bar + vec3(0.5 * paneWidth(), 0.0, 0.0), vec2(0.5 * paneWidth(), 0.42), 0.03, 0.0, 0.6 * plain);
    if (part == 2) return line(bar + vec3(0.18, 0.0, 0.0), bar.xy + vec2(mix(0.18, paneWidth() - 0.18, done), 0.0), 0.25, 0.8 * accent);
    float blink = smoothstep(-0.4, 0.4, sin(5.0 * now()));
    return box(vec3(vec2(1.65, 1.2) - glassSize(), 0.0), vec2(0.22, 0.36), 0.0, 1.0, 1.5 * bright * blink);
}

Mark markNumber(int index) {
    if (index < ROWS * ROW_PARTS) return rowPart(index / ROW_PARTS, index % ROW_PARTS);
    index -= ROWS * ROW_PARTS;
    if (index < 3 * WORKERS) return workerPart(index / 3, index % 3);
    index -= 3 * WORKERS;
    if (index < LOAD_BARS) return loadBar(index);
    index -= LOAD_BARS;
    return index < 6 ? panePart(index / 2, index % 2) : progressPart(index - 6);
}

void main() {
    // Lines come in bursts, but the count never runs backwards.
    printed = 100.0 + 640.0 * u_seed + LINES_A_SECOND * (now() + 1.3 * noise(0.45 * now()));
    plain = STRENGTH * phosphorColour();
    bright = 2.0 * mix(plain, vec3(STRENGTH), 0.06);
    accent = STRENGTH * texelFetch(inks, ivec2(1, 0), 0).rgb;
    aimLens();
    drawMark(markNumber(gl_InstanceID));
}
