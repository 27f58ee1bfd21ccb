// The points of the silk, with a block of rows for each ribbon. A ribbon follows a Bézier curve whose control points drift.
// Its first row is always its farthest, so it is drawn from the back with no sorting. w is how deep a point lies in a fold.
#include "constants.glsl"
#include "hall.glsl"
#include "hash.glsl"
#include "rotate.glsl"
#include "view.glsl"

const int CONTROLS = 6;

vec3 control(int ribbon, int index, float time) {
    vec4 chance = random4(cellKey(ivec2(ribbon, index)) + seedKey());
    float order = float(index), along = 2.0 * order / float(CONTROLS - 1) - 1.0, freedom = 1.0 - along * along;
    vec3 roam = sin(vec3(0.1, 0.17, 0.13) * (0.8 + 0.4 * chance.xyz) * time + TAU * chance.yzx);
    float wave = sin(2.5 * order - 0.22 * time + 2.6 * float(ribbon));
    return vec3(along * (3.0 + 2.2 * length(extent())), 0.5 * wave, 0.0) + freedom * (roam * vec3(1.0, 0.7, 0.9) + vec3(0.0, 5.5 * wave, 0.0));
}

// De Casteljau's construction. The last two points that it finds lie along the curve.
vec3 spine(int ribbon, float along, float time, out vec3 heading) {
    vec3 points[CONTROLS];
    for (int index = 0; index < CONTROLS; index++) points[index] = control(ribbon, index, time);
    for (int left = CONTROLS - 1; left > 1; left--) {
        for (int index = 0; index < left; index++) points[index] = mix(points[index], points[index + 1], along);
    }
    heading = normalize(points[1] - points[0]);
    return mix(points[0], points[1], along);
}

// Long folds that run at a slant and travel down the wind, with smaller ones on them.
float folds(vec2 place, float time) {
    place.y += 0.3 * sin(1.1 * place.x - 0.5 * time + 1.5 * place.y) + 0.1 * sin(2.3 * place.x - 0.8 * time - 2.0 * place.y);
    return 0.27 * sin(3.2 * place.y + 1.7 * place.x - 0.7 * time) + 0.12 * sin(8.0 * place.y + 1.1 * place.x + 0.4 * time) * (0.7 + 0.5 * sin(0.9 * place.x - 0.6 * time));
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    int ribbon = texel.y / (ROWS + 1);
    float across = 2.0 * float(texel.y % (ROWS + 1)) / float(ROWS) - 1.0, run = 2.0 * float(texel.x) / float(COLUMNS) - 1.0;
    // The points are closest in the middle, which is what shows.
    run *= 0.6 + 0.4 * run * run;
    float time = now() + 500.0 * u_seed, own = 2.4 * float(ribbon);
    vec3 heading, point = spine(ribbon, 0.5 + 0.5 * run, time, heading);

    float turn = sin(0.45 * twist * point.x - 0.16 * time + own), tilt = 0.5 * PI + 1.35 * turn * inversesqrt(0.3 + turn * turn);
    vec3 up = normalize(vec3(-heading.y, heading.x, 0.0)), side = cos(tilt) * up + vec3(0.0, 0.0, sin(tilt)), normal = cross(heading, side);
    float halfWidth = 0.72 * width * (0.85 + 0.25 * sin(0.8 * point.x - 0.3 * time + own)), fold = folds(vec2(point.x + 3.0 * own, across), time);
    point += halfWidth * (across * side + fold * normal) + heading * 0.4 * fold;
    // The hems flutter.
    point += up * 0.11 * across * across * sin(3.1 * point.x - 1.1 * time + 2.0 * across + own);
    point.y += 0.3 * sin(2.1 * float(ribbon) + 3.0) * min(float(ribbon), 1.0);
    point.xy = rotate(extent().y > extent().x ? 1.0 : slant) * point.xy;
    point.z += 0.55 * (float(ribbon) - 0.5 * float(ribbons - 1));
    fragColor = vec4(HEART + point, fold * dot(normal, vec3(0.0, 0.0, 1.0)));
}
