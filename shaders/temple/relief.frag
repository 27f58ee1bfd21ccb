// The carving, in four strips one above another: three kinds of pillar, and the roof. Red and green are the slope,
// blue is how pale the stone is, and alpha is its paint: cool under a half, and warm over it.
#include "hall.glsl"
#include "signs.glsl"
#include "strips.glsl"

float cut(float gap) { return 1.0 - smoothstep(-0.008, 0.012, gap); }
float zigzag(float x) { return abs(fract(x) - 0.5); }

// Each of these gives the depth of the cut, and the paint from -1 to 1.
vec2 rings(float y, float width) { return vec2(cut(width * (0.45 - zigzag(y / width))), mod(floor(y / width), 2.0) * 1.7 - 1.0); }

vec2 writing(vec2 p, float height, int lines, int strip) {
    const float ACROSS = 6.0;
    vec2 cell = vec2(STRIP.x / ACROSS, height / float(lines)), place = p / cell;
    uint key = cellKey(ivec3(mod(place.x, ACROSS), place.y, strip + 4 * lines));
    float sunk = cut(0.14 * signGap((fract(place) - 0.5) * cell / 0.14, key));
    return vec2(max(sunk, cut(cell.x * (0.49 - zigzag(place.x)))), sunk * (random(key + 5u) < 0.65 ? -1.0 : 1.0));
}

vec2 petals(vec2 p, float count) {
    float across = p.x * count / STRIP.x;
    float front = zigzag(across) - 0.5 * (1.0 - p.y * p.y), back = zigzag(across + 0.5) - 0.5 * (1.0 - pow(p.y, 5.0));
    if (front < 0.0) return vec2(cut(0.4 * abs(zigzag(7.0 * front)) / 7.0 - 0.002) * 0.6, front < -0.07 ? -1.0 : 0.0);
    return back < 0.0 ? vec2(0.7 + 0.3 * cut(0.03 * zigzag(9.0 * back)), back < -0.08 ? 0.8 : 0.0) : vec2(1.4, -0.5);
}

vec2 pattern(vec2 p, int strip) {
    vec2 place = p * 3.0 / STRIP.x, inCell = fract(place) - 0.5;
    float phase = 2.0 * place.y + 3.0 * zigzag(place.x);
    if (strip == LOZENGES) phase = 4.0 * (abs(inCell.x) + abs(inCell.y));
    if (strip == SPIRALS) phase = length(inCell) < 0.48 ? 6.0 * length(inCell) + atan(inCell.y, inCell.x + 1e-6) / 6.2832 : 0.0;
    float sunk = cut(0.16 * (zigzag(phase) - 0.17));
    return vec2(sunk, -0.6 * sunk);
}

vec2 pillar(vec2 p, int strip) {
    if (p.y < 0.4) return vec2(0.0);
    if (p.y < 1.5) return petals(vec2(p.x, (p.y - 0.4) / 1.1), 4.0) * vec2(1.0, 0.3);
    if (p.y < 1.8) return rings(p.y - 1.5, 0.1);
    if (p.y < 3.4) return writing(p - vec2(0.0, 1.8), 1.6, 5, strip);
    if (p.y < 3.7) return rings(p.y - 3.4, 0.1);
    if (p.y < 5.8) return pattern(p - vec2(0.0, 3.7), strip);
    if (p.y < 6.0) return rings(p.y - 5.8, 0.1);
    if (p.y < 7.3) return writing(p - vec2(0.0, 6.0), 1.3, 4, strip);
    if (p.y < NECK) return rings(p.y - 7.3, 0.18);
    return petals(vec2(p.x, (p.y - NECK) / (STRIP.y - NECK)), 3.0);
}

// A frieze for the lintels, and above it a ceiling of stars.
vec2 roof(vec2 p) {
    if (p.y < 0.28 || (p.y > 0.92 && p.y < 1.4)) return rings(p.y, 0.14);
    if (p.y < 0.92) return writing(p - vec2(0.0, 0.28), 0.64, 2, ROOF_STRIP);
    vec2 place = p * 4.0 / STRIP.x, star = fract(place + vec2(0.5 * floor(place.y), 0.0)) - 0.5;
    float sunk = cut(0.5 * length(star) * (1.0 + 5.0 * zigzag(atan(star.x, star.y + 1e-6) * 5.0 / 6.2832)) - 0.2);
    return vec2(sunk, 1.3 * sunk - 1.0);
}

// The depth in metres, the paleness and the paint.
vec3 stone(vec2 p, int strip) {
    vec2 uv = p / STRIP.x + 0.31 * float(strip);
    vec4 stains = textureLod(mist, uv * vec2(1.0, 0.8), 0.0), grain = textureLod(mist, 3.0 * uv, 0.0);
    float kept = smoothstep(0.27, 0.36, stains.r + 0.25 * (grain.r - 0.5));
    vec2 carved = (strip == ROOF_STRIP ? roof(p) : pillar(p, strip)) * kept;
    float drum = p.y / 1.13 + 0.03 * grain.g, joint = cut(1.13 * (0.5 - zigzag(drum)) - 0.08 * (grain.b - 0.5));
    float pale = (0.45 + 0.5 * stains.g + 0.2 * random(uint(drum) + 20u * uint(strip))) * (0.75 + 0.5 * grain.a) * (1.0 - 0.3 * carved.x) * (1.0 - 0.45 * joint);
    float depth = 0.02 * carved.x + 0.014 * joint + 0.02 * (1.0 - kept) + (0.05 - 0.035 * kept) * grain.g;
    return vec3(depth, pale, carved.y * smoothstep(0.25, 0.6, 0.5 * (stains.b + grain.b) + 0.018 * (p.y - 4.0)));
}

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution * vec2(1.0, 4.0), p = vec2(place.x, fract(place.y)) * STRIP;
    int strip = int(place.y);
    const vec2 NUDGE = vec2(0.008, 0.0);
    vec3 here = stone(p, strip);
    vec2 slope = (vec2(stone(p + NUDGE, strip).x, stone(p + NUDGE.yx, strip).x) - here.x) / NUDGE.x;
    fragColor = vec4(0.5 + 0.4 * slope, here.y, 0.5 + 0.5 * here.z);
}
