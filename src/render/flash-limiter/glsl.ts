// The flash limiter's passes, in the order in which they are drawn. The picture is divided into patches, cells and tiles,
// each coarser than the last. Their number is the same at any size, so a resize loses no count.

/** Cells along each side of the picture. Flashes are counted for each cell, which is 2x2 patches. */
export const CELLS = 144;
/** Tiles along each side. Smoothing starts and stops a tile at a time. */
export const TILES = 24;
/** Tiles along the side of WCAG's 10 degree field of view, which it takes to be a third of the screen. */
const FIELD = TILES / 3;
/** Tiles along the side of a window. Wherever a field lies, one window holds all of it. */
const WINDOW = FIELD + 1;
/** The places that a window can have, along each side. */
export const WINDOWS = TILES - WINDOW + 1;

/** Seconds that smoothing keeps its full strength once the flashing has stopped, and then takes to wear off. */
const [HOLD, RELEASE] = [1, 1];
/** Seconds from the picture's last change until it is shown as it is. A transition is counted for one second. */
export const SETTLE_SECONDS = 1 + HOLD + RELEASE;

const HEADER = `#version 300 es
precision highp float;
precision highp sampler2D;
const int CELLS = ${CELLS}, TILES = ${TILES}, FIELD = ${FIELD}, WINDOW = ${WINDOW}, WINDOWS = ${WINDOWS};
const float HOLD = float(${HOLD}), RELEASE = float(${RELEASE});
// Seconds since the last frame.
uniform float delta;

vec3 toLinear(vec3 c) { return mix(c / 12.92, pow((c + 0.055) / 1.055, vec3(2.4)), step(0.04045, c)); }
vec3 toSrgb(vec3 c) { return mix(c * 12.92, 1.055 * pow(c, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, c)); }
`;

const WHOLE_TARGET = `${HEADER}
void main() { gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0); }`;

/** Each patch's mean colour in linear light. Every pixel counts, or fine detail would flicker as it moved. */
const PATCHES = `${HEADER}
uniform sampler2D picture;
out vec4 colour;

void main() {
    const float PATCHES = float(2 * CELLS);
    // One filtered read covers 2x2 pixels.
    vec2 reads = ceil(vec2(textureSize(picture, 0)) / (2.0 * PATCHES));
    vec3 squares = vec3(0.0);
    for (float y = 0.5; y < reads.y; y++) {
        for (float x = 0.5; x < reads.x; x++) {
            vec3 c = textureLod(picture, (floor(gl_FragCoord.xy) + vec2(x, y) / reads) / PATCHES, 0.0).rgb;
            // Squaring is close to sRGB's curve, and much cheaper.
            squares += c * c;
        }
    }
    colour = vec4(toLinear(sqrt(squares / (reads.x * reads.y))), 1.0);
}`;

/**
 * Counts each cell's transitions: those of luminance in the lower half of its targets, and those of red in the upper half.
 * All zeros stand for a cell that has long been black.
 */
const COUNT = `${HEADER}
uniform sampler2D patches, lastExtremes, lastNewer, lastOlder;
// rgb: the colour at the latest peak or valley. a: 1 if that is a peak.
layout(location = 0) out vec4 extreme;
// For how many more seconds each of the last four transitions counts, newest first.
layout(location = 1) out vec4 newer;
// xy: the same for the fifth and the sixth. z: for how many more seconds the cell is flashing.
layout(location = 2) out vec4 older;

// WCAG's are 0.1, 0.8, 0.2 and 0.8. These are a little stricter, since a cell's mean changes less than its pixels do.
const float LIGHT_STEP = 0.09, BRIGHT = 0.82, RED_STEP = 0.18, SATURATED = 0.77;
// A screen's black is not quite black, and so has the chromaticity of white.
const float BLACK_LEVEL = 0.003;
const vec3 LUMINANCE = vec3(0.2126, 0.7152, 0.0722);
// Six transitions within this many seconds are on course for seven in a second.
const float QUICK = 0.75;

// Weighs 4x4 patches by 1, 3, 3, 1. With a plain mean, moving stripes would flicker at the cell's edges.
vec3 cellColour(vec2 centre) {
    vec3 sum = vec3(0.0);
    for (int i = 0; i < 4; i++) {
        vec2 offset = 0.75 * vec2(i % 2, i / 2) - 0.375;
        sum += textureLod(patches, (centre + offset) / float(CELLS), 0.0).rgb;
    }
    return sum / 4.0;
}

float redness(vec3 c) { return (c.r + 1e-4) / (c.r + c.g + c.b + 3e-4); }

// CIE 1976 u' and v'.
vec2 chromaticity(vec3 c) {
    c += BLACK_LEVEL;
    vec3 xyz = vec3(dot(c, vec3(0.4124, 0.3576, 0.1805)), dot(c, LUMINANCE), dot(c, vec3(0.0193, 0.1192, 0.9505)));
    return vec2(4.0, 9.0) * xyz.xy / dot(xyz, vec3(1.0, 15.0, 3.0));
}

float levelOf(vec3 c, bool isRed) { return isRed ? redness(c + BLACK_LEVEL) : dot(c, LUMINANCE); }

bool isTransition(vec3 a, vec3 b, bool isRed) {
    if (isRed)
        return max(redness(a), redness(b)) >= SATURATED && distance(chromaticity(a), chromaticity(b)) > RED_STEP;
    float from = dot(a, LUMINANCE), to = dot(b, LUMINANCE);
    return abs(to - from) >= LIGHT_STEP && min(from, to) < BRIGHT;
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    bool isRed = texel.y >= CELLS;
    extreme = texelFetch(lastExtremes, texel, 0);
    newer = max(texelFetch(lastNewer, texel, 0) - delta, 0.0);
    older = max(texelFetch(lastOlder, texel, 0) - delta, 0.0);
    vec3 colour = cellColour(vec2(texel % CELLS) + 0.5);

    if ((levelOf(colour, isRed) > levelOf(extreme.rgb, isRed)) == (extreme.a > 0.5)) {
        extreme.rgb = colour;
    } else if (isTransition(extreme.rgb, colour, isRed)) {
        extreme = vec4(colour, 1.0 - extreme.a);
        // The seventh in a second is one too many. A quick sixth counts too, since pixels can cross a threshold
        // a frame before their cell's mean does.
        float flashing = max(older.y, older.x - (1.0 - QUICK));
        older.xyz = vec3(newer.w, older.x, max(older.z, flashing));
        newer = vec4(1.0, newer.xyz);
    }
}`;

/** The share of each tile that is flashing. */
const TILE_SHARES = `${HEADER}
uniform sampler2D older;
out vec4 share;

void main() {
    const int SIDE = CELLS / TILES;
    float sum = 0.0;
    for (int i = 0; i < SIDE * SIDE; i++) {
        ivec2 cell = SIDE * ivec2(gl_FragCoord.xy) + ivec2(i % SIDE, i / SIDE);
        sum += sign(texelFetch(older, cell, 0).z + texelFetch(older, cell + ivec2(0, CELLS), 0).z);
    }
    share = vec4(sum / float(SIDE * SIDE));
}`;

/** The area that is flashing in each window, as a share of a field. */
const WINDOW_SHARES = `${HEADER}
uniform sampler2D tiles;
out vec4 share;

void main() {
    float sum = 0.0;
    for (int i = 0; i < WINDOW * WINDOW; i++)
        sum += texelFetch(tiles, ivec2(gl_FragCoord.xy) + ivec2(i % WINDOW, i / WINDOW), 0).x;
    share = vec4(sum / float(FIELD * FIELD));
}`;

/** For each corner of a tile, the seconds that are left of its smoothing, in x, and of the freeze that begins it, in y. */
const CORNERS = `${HEADER}
uniform sampler2D tiles, windows, lastCorners;
out vec4 seconds;

// WCAG's is 0.25.
const float LARGEST_SHARE = 0.23;
// Six transitions may just have been shown, so there must be none for a second. After this many seconds, the
// average needs another quarter of a second to make one.
const float FREEZE = 0.75;

// The largest value in the square of this side that ends at this corner.
float largest(sampler2D values, int side) {
    ivec2 corner = ivec2(gl_FragCoord.xy), last = textureSize(values, 0) - 1;
    float most = 0.0;
    for (int i = 0; i < side * side; i++)
        most = max(most, texelFetch(values, clamp(corner - ivec2(i % side, i / side), ivec2(0), last), 0).x);
    return most;
}

void main() {
    seconds = max(texelFetch(lastCorners, ivec2(gl_FragCoord.xy), 0) - delta, 0.0);
    if (largest(tiles, 2) > 0.0 && largest(windows, WINDOW + 1) > LARGEST_SHARE)
        seconds.xy = vec2(HOLD + RELEASE, seconds.x < RELEASE ? FREEZE : seconds.y);
}`;

/** A quad for each tile that is being smoothed. The others get no area, so their pixels cost nothing and stay as they are. */
const SMOOTHED_TILES = `${HEADER}
uniform sampler2D corners, lastCorners;
out float strength, frozen;
flat out int isNew;

bool isSmoothed(sampler2D seconds, ivec2 tile) {
    float sum = 0.0;
    for (int i = 0; i < 4; i++) sum += texelFetch(seconds, tile + ivec2(i % 2, i / 2), 0).x;
    return sum > 0.0;
}

void main() {
    ivec2 tile = ivec2(gl_InstanceID % TILES, gl_InstanceID / TILES);
    ivec2 corner = isSmoothed(corners, tile) ? tile + ivec2(gl_VertexID % 2, gl_VertexID / 2) : tile;
    vec2 seconds = texelFetch(corners, corner, 0).xy;
    strength = min(seconds.x / RELEASE, 1.0);
    frozen = sign(seconds.y);
    isNew = int(!isSmoothed(lastCorners, tile));
    gl_Position = vec4(2.0 * vec2(corner) / float(TILES) - 1.0, 0.0, 1.0);
}`;

/** Blended into a moving average of the picture, in linear light. */
const AVERAGE = `${HEADER}
uniform sampler2D picture, lastPicture;
in float strength, frozen;
flat in int isNew;
out vec4 colour;

// The average's time constant, in seconds. No picture can then move it by 0.1 and back within a second.
const float SLOWEST = 2.5;

void main() {
    float seconds = SLOWEST * strength * strength * strength;
    float weight = seconds > 1e-6 ? 1.0 - exp(-delta / seconds) : 1.0;
    vec2 place = gl_FragCoord.xy / vec2(textureSize(picture, 0));
    colour = vec4(toLinear(textureLod(picture, place, 0.0).rgb), weight * (1.0 - frozen));
    // A tile has no average in its first frame, so that starts from what was shown last.
    if (isNew == 1) colour = vec4(mix(toLinear(textureLod(lastPicture, place, 0.0).rgb), colour.rgb, colour.a), 1.0);
}`;

/** The average, in place of the picture. */
const SHOW = `${HEADER}
uniform sampler2D average;
out vec4 colour;

void main() { colour = vec4(toSrgb(texelFetch(average, ivec2(gl_FragCoord.xy), 0).rgb), 1.0); }`;

/** The vertex and the fragment shader of each pass. */
export const PASSES = {
  patches: [WHOLE_TARGET, PATCHES],
  count: [WHOLE_TARGET, COUNT],
  tiles: [WHOLE_TARGET, TILE_SHARES],
  windows: [WHOLE_TARGET, WINDOW_SHARES],
  corners: [WHOLE_TARGET, CORNERS],
  average: [SMOOTHED_TILES, AVERAGE],
  show: [SMOOTHED_TILES, SHOW],
} as const;
