// The things on the desk, as signed distances. Each gives a distance and a material.
#include "constants.glsl"
#include "layout.glsl"

const float WOOD = 0.0, PLASTIC = 1.0, DARK = 2.0, GLASS = 3.0, KEY = 4.0, ENAMEL = 5.0, BRASS = 6.0;
const float CHINA = 7.0, BOOK = 8.0, RUBBER = 9.0, BEAK = 10.0, LEAF = 11.0, CLAY = 12.0, PAINT = 13.0;
const float KEY_PITCH = 2.0, BOOK_HEIGHT = 2.6;
const vec3 BOOKS = vec3(-28.0, 0.0, 1.0), PLANT = vec3(34.0, 0.0, -9.0);

vec2 nearer(vec2 a, vec2 b) { return a.x < b.x ? a : b; }
vec2 turned(vec2 p, float angle) { return cos(angle) * p + sin(angle) * vec2(-p.y, p.x); }

float roundBox(vec3 p, vec3 size, float radius) {
    vec3 past = abs(p) - size + radius;
    return length(max(past, 0.0)) + min(max(past.x, max(past.y, past.z)), 0.0) - radius;
}

float roundBox(vec2 p, vec2 size, float radius) {
    vec2 past = abs(p) - size + radius;
    return length(max(past, 0.0)) + min(max(past.x, past.y), 0.0) - radius;
}

float rod(vec3 p, vec3 from, vec3 to, float radius) {
    vec3 run = to - from;
    return length(p - from - run * clamp(dot(p - from, run) / dot(run, run), 0.0, 1.0)) - radius;
}

float smoothMin(float a, float b, float width) {
    float overlap = max(width - abs(a - b), 0.0);
    return min(a, b) - 0.25 * overlap * overlap / width;
}

vec2 monitor(vec3 p) {
    vec3 q = p - GLASS_CENTRE;
    float taper = 0.13 * max(-q.z - 5.0, 0.0);
    float shell = roundBox(q - vec3(0.0, -1.2, -11.0), vec3(14.8 - taper, 12.8 - taper, 12.6), 1.3);
    vec2 foot = vec2(roundBox(p - vec3(0.0, 0.5, -9.0), vec3(10.5 - 0.5 * p.y, 3.2, 9.5), 0.8), PLASTIC);
    if (shell > 2.0) return nearer(vec2(shell, PLASTIC), foot);
    float opening = roundBox(q.xy, GLASS_SIZE, 1.8) - 0.55 * max(q.z, 0.0);
    shell = -smoothMin(-shell, max(0.85 * opening, -q.z - 2.0), 0.25);
    float seam = abs(q.z + 2.2) - 0.16;
    float sideVents = max(1.6 * abs(fract(q.y / 1.6) - 0.5) - 0.22, max(abs(q.z + 12.0) - 5.5, abs(q.y + 1.6) - 4.8));
    float frontVents = max(abs(fract(1.6 * q.x) - 0.5) / 1.6 - 0.13, max(abs(q.x - 5.0) - 3.75, abs(q.y + 11.7) - 0.6));
    float slots = min(seam, min(sideVents, q.z > 0.0 ? frontVents : 1.0));
    vec2 body = nearer(vec2(max(shell, -slots), PLASTIC), vec2(shell + 0.25, DARK));
    float glass = max(q.z - bulge(q.xy), max(opening - 0.5, -q.z - 3.0));
    float knob = roundBox(vec2(length(q.xy - vec2(11.2, -11.7)), q.z - 1.6), vec2(0.8, 0.8), 0.2);
    return nearer(nearer(body, foot), nearer(vec2(glass, GLASS), vec2(knob, DARK)));
}

// The keyboard slopes, and stands a little askew.
vec3 onKeyboard(vec3 p) {
    p -= vec3(-1.0, 0.9, 15.0);
    p.xz = turned(p.xz, 0.06);
    p.yz = turned(p.yz, -0.11);
    return p;
}

// The middle of the nearest key, in keys, and how much wider than the rest it is on each side.
vec3 nearestKey(vec2 p) {
    p /= KEY_PITCH;
    float row = clamp(round(p.y), -2.0, 2.0), stagger = fract(0.3 * row + 0.6) - 0.5;
    if (p.x > 4.9) return vec3(clamp(round(p.x), 6.0, 8.0), row, 0.0);
    if (row == 2.0 && abs(p.x + 1.8) < 3.5) return vec3(-1.8, row, 3.0);
    return vec3(clamp(round(p.x - stagger), -8.0, 4.0) + stagger, row, 0.0);
}

vec2 keyboard(vec3 p) {
    p = onKeyboard(p);
    float tray = roundBox(p + vec3(0.0, 0.6, 0.0), vec3(19.0, 1.4, 6.6), 0.6);
    if (tray > 3.0) return vec2(tray - 1.4, PLASTIC);
    float well = roundBox(p - vec3(-0.4, 1.0, 0.0), vec3(17.7, 0.7, 5.2), 0.2);
    vec3 key = nearestKey(p.xz), q = p - vec3(KEY_PITCH * key.x, 1.1, KEY_PITCH * key.y);
    float width = 0.84 - 0.2 * q.y;
    q.x = max(abs(q.x) - KEY_PITCH * key.z, 0.0);
    float cap = roundBox(q, vec3(width, 0.7 + 0.15 * min(dot(q.xz, q.xz), 1.0), width), 0.22);
    return nearer(vec2(max(tray, -well), well < 0.05 && p.y < 0.5 ? DARK : PLASTIC), vec2(0.85 * cap, KEY));
}

vec2 lamp(vec3 p) {
    const vec3 FOOT = vec3(-43.0, 0.0, -9.0), ELBOW = vec3(-49.0, 23.0, -7.0), NECK = BULB - 7.0 * LAMP_AXIS;
    float bounds = min(distance(p, BULB) - 10.0, p.x + 29.0);
    if (bounds > 6.0) return vec2(bounds, ENAMEL);
    float along = dot(p - BULB, LAMP_AXIS);
    float shade = max(abs(length(p - BULB - 1.5 * LAMP_AXIS) - 6.5) - 0.15, along - 1.2);
    shade = smoothMin(shade, rod(p, NECK, BULB - 6.0 * LAMP_AXIS, 1.9), 0.8);
    float foot = roundBox(vec2(length(p.xz - FOOT.xz), p.y), vec2(6.0, 1.5), 0.9);
    float arm = min(min(rod(p, FOOT, ELBOW, 0.5), rod(p, ELBOW, NECK, 0.5)), distance(p, ELBOW) - 1.3);
    return nearer(vec2(min(shade, foot), ENAMEL), vec2(arm, BRASS));
}

vec2 mug(vec3 p) {
    p -= MUG;
    float radius = length(p.xz);
    float wall = roundBox(vec2(radius - 3.1 - 0.04 * p.y, p.y), vec2(0.25, MUG_HEIGHT), 0.25);
    float handle = max(length(vec2(length(p.xy - vec2(4.0, 4.3)) - 2.1, p.z)) - 0.45, 3.3 - radius);
    return nearer(vec2(smoothMin(wall, handle, 0.4), CHINA), vec2(max(radius - 3.1, p.y - 6.8), DARK));
}

// Measured from the middle of a book. They count from the lowest.
vec3 inBook(vec3 p, float book) {
    p -= BOOKS;
    vec2 level = turned(p.xz, 0.25 - 0.27 * book + 0.11 * book * book);
    return vec3(level.x, p.y - (book + 0.5) * BOOK_HEIGHT, level.y);
}

float bookDistance(vec3 p, float book) { return roundBox(inBook(p, book), vec3(8.5 - 0.6 * book, 0.5 * BOOK_HEIGHT, 6.3 - 0.4 * book), 0.35); }

vec2 booksAndDuck(vec3 p) {
    float bounds = roundBox(p - BOOKS, vec3(10.0, 15.0, 9.0), 1.0);
    if (bounds > 6.0) return vec2(bounds, BOOK);
    float books = min(bookDistance(p, 0.0), min(bookDistance(p, 1.0), bookDistance(p, 2.0)));
    p -= BOOKS + vec3(1.5, 3.0 * BOOK_HEIGHT, 1.0);
    p.xz = turned(p.xz, -0.45);
    float body = smoothMin(rod(p, vec3(-0.8, 1.6, 0.0), vec3(0.7, 1.6, 0.0), 2.0), rod(p, vec3(-2.0, 2.0, 0.0), vec3(-3.3, 3.4, 0.0), 0.4), 1.4);
    body = smoothMin(body, distance(p, vec3(1.2, 4.6, 0.0)) - 1.55, 0.5);
    float beak = 0.5 * (length((p - vec3(2.8, 4.3, 0.0)) * vec3(1.0, 2.4, 1.1)) - 0.95);
    float eye = distance(vec3(p.xy, abs(p.z)), vec3(2.1, 5.1, 0.9)) - 0.27;
    return nearer(nearer(vec2(books, BOOK), vec2(body, RUBBER)), nearer(vec2(beak, BEAK), vec2(eye, DARK)));
}

// A ring of pointed leaves that arch outwards.
float leaves(vec3 p, float heading, float count, float lean, float height) {
    float leaf = round(heading * count / TAU), chance = sin(12.0 * mod(leaf, count) + count);
    vec2 q = turned(p.xz, -leaf * TAU / count);
    height *= 1.0 + 0.2 * chance;
    float up = clamp(p.y / height, 0.0, 1.0), width = 2.3 * (0.35 + 1.6 * up) * (1.0 - up);
    q.x -= 1.4 + lean * up * (0.5 + up) * (1.0 - 0.2 * chance) - 0.25 * min(q.y * q.y, 2.0);
    return 0.6 * (length(vec3(q.x, max(abs(q.y) - width, 0.0), p.y - up * height)) - 0.14);
}

vec2 plant(vec3 p) {
    p -= PLANT;
    float radius = length(p.xz), bounds = max(radius - 16.0, p.y - 40.0);
    if (bounds > 6.0) return vec2(bounds, LEAF);
    float pot = roundBox(vec2(radius, p.y), vec2(3.8 + 0.14 * p.y + 0.35 * smoothstep(6.8, 7.1, p.y), 9.0), 0.3);
    p.y -= 8.0;
    float heading = atan(p.z, p.x);
    return nearer(vec2(pot, CLAY), vec2(min(leaves(p, heading, 5.0, 3.5, 25.0), leaves(p, heading, 8.0, 8.5, 16.0)), LEAF));
}

// The sill, the window's bars, and a blind that is partly down.
vec2 window(vec3 p) {
    p.z -= WINDOW_Z;
    float sill = roundBox(p.yz, vec2(3.0, 2.5), 0.3);
    float bars = roundBox(vec2(mod(p.x + 6.0, 52.0) - 26.0, p.z), vec2(0.9, 1.2), 0.2);
    vec2 slat = vec2(p.y - 2.6 * max(round(p.y / 2.6), 15.0), p.z - 3.0);
    return vec2(min(min(sill, bars), roundBox(turned(slat, 0.5), vec2(0.1, 1.3), 0.1)), PAINT);
}

// All but the desk, which is a plane.
vec2 objects(vec3 p) {
    vec2 nearest = nearer(nearer(monitor(p), keyboard(p)), window(p));
    if (p.x < 0.0) return nearer(nearest, nearer(lamp(p), booksAndDuck(p)));
    return nearer(nearest, nearer(mug(p), plant(p)));
}
