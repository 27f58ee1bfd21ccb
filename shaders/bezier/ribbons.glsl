// A ribbon is a family of Bézier curves. Its control points drift, and each carries a turning bar along which the
// curves are strung, so the ribbon fans out, twists and folds.
#include "constants.glsl"
#include "hash.glsl"
#include "project.glsl"
#include "roles.glsl"
#include "rotate.glsl"
#include "tints.glsl"

const int CONTROLS = 6;

void aim() { lens = Lens(vec3(framing * extent(), -4.0), mat3(1.0), 4.0, focus, 0.028); }

// `across` runs from -1 to 1 over the ribbon's width.
vec3 control(int ribbon, int index, float across) {
    vec4 chance = random4(cellKey(ivec2(ribbon, index)) + seedKey());
    float order = float(index), along = 2.0 * order / float(CONTROLS - 1) - 1.0, time = now() + 500.0 * u_seed;
    // The ends stay off the screen, and the points between them roam.
    float freedom = 1.0 - along * along;
    vec3 roam = sin(vec3(0.06, 0.11, 0.08) * (0.8 + 0.4 * chance.xyz) * time + TAU * chance.yzx);
    float wave = sin(2.3 * order - 0.12 * time + 0.9 * float(ribbon));
    vec3 point = vec3(1.25 * along * length(extent()), 0.25 * wave, lean * along) + freedom * (roam * vec3(1.2, 0.7, 1.7) + vec3(0.0, 2.7 * wave, 0.0));

    vec2 bar = rotate(1.45 * twist * order + (0.07 + 0.04 * float(ribbon)) * time + 2.0 * float(ribbon) + chance.w)[0];
    point += width * (0.3 + 0.55 * freedom) * across * vec3(0.5 * bar.y, bar.x + 0.5 * across * bar.y, bar.y);
    point.xy = rotate((extent().y > extent().x ? 1.35 + 0.5 * slant : (0.3 + 1.6 * slant) / extent().x) + 0.1 * sin(0.03 * time)) * point.xy;
    return point;
}

// De Casteljau's construction. The last two points that it finds lie along the curve.
vec3 ribbonPoint(int ribbon, float along, float across, out vec3 heading) {
    vec3 points[CONTROLS];
    for (int index = 0; index < CONTROLS; index++) points[index] = control(ribbon, index, across);
    for (int left = CONTROLS - 1; left > 1; left--) {
        for (int index = 0; index < left; index++) points[index] = mix(points[index], points[index + 1], along);
    }
    heading = normalize(points[1] - points[0]);
    return mix(points[0], points[1], along);
}

// Two dyes, from near the two ends of the palette, run into each other.
vec3 dye(int ribbon, float along, float across) {
    mat3 hues = tints(home, 0.37, 0.07);
    float share = 0.45 * float(ribbon % 3) + 0.25 * across + 0.6 * (along - 0.45);
    return themed(mix(hues[2], hues[0], smoothstep(0.0, 1.0, share)), 0.75 * accentsHue(1.3 * share - 0.4));
}
