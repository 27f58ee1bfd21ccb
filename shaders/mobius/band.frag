// Panes of dark glass between two rails, which are really one. Comets of light race down the lanes.

#stage vertex
// The band in rows of quads, from the far bend to the eye, so that near ones cover far ones.
#include "ride.glsl"

// Across the band, and along it in radians of the loop.
out vec2 place;
out vec3 sight, normal, laneHue;
flat out vec3 toSun;
flat out mat3 hues;

// Leaves room for the glow of the rails.
const float OVERHANG = 1.12;

void main() {
    aim();
    vec2 corner = 0.5 + 0.5 * quadCorner();
    int order = gl_InstanceID / COLUMNS, row = ROWS / 2 + (order % 2 == 0 ? order / 2 : -1 - order / 2);
    float side = OVERHANG * (2.0 * (float(gl_InstanceID % COLUMNS) + corner.x) / float(COLUMNS) - 1.0);
    float angle = mix(FIRST, LAST, (float(row) + corner.y) / float(ROWS));
    vec3 position = bandPoint(angle, side);
    place = vec2(side, angle);
    sight = position - lens.eye;
    normal = cross(bandPoint(angle + 0.01, side) - position, bandAxes(angle)[0]);
    laneHue = hueLoop(1.0 - 0.85 * abs(side) + 0.12 * sin(2.0 * angle + 0.1 * now()));
    laneHue = themed(laneHue, accentsHue(2.5 * abs(side) - 1.4));
    toSun = sunward();
    hues = colours();
    gl_Position = throughLens(position);
}

#stage fragment
#include "falloff.glsl"
#include "finish.glsl"
#include "view.glsl"

in vec2 place;
in vec3 sight, normal, laneHue;
flat in vec3 toSun;
flat in mat3 hues;

// Panes to a radian of the loop, and the rider's radians a second.
const float PANES = 26.0, PACE = 0.05;

// Each pane lies a little askew, so that the sun glitters on them.
vec3 glass(vec3 chance) {
    vec3 ray = normalize(sight), facing = normalize(normalize(normal) + 0.07 * (chance - 0.5));
    float slant = dot(ray, facing), miss = 1.0 - dot(ray - 2.0 * slant * facing, toSun);
    float mirror = fresnel(abs(slant), 0.1), behind = bell(3.0 - 3.0 * dot(ray, toSun));
    return hues[2] * 3.5 * mirror * bell(85.0 * miss) + hues[0] * 0.07 * mirror + laneHue * (0.004 + 0.1 * behind * chance.x * chance.x);
}

// From 0 to 1 towards a comet's head.
float comet(float lane, float along) {
    vec2 chance = random2(seedKey() + uint(int(lane) + 64));
    float phase = fract((1.2 + chance.x) * along - (0.16 + 0.2 * chance.y) * now() + 9.0 * chance.x);
    return phase * phase * phase * min(40.0 * (1.0 - phase), 1.0);
}

void main() {
    float side = abs(place.x), along = place.y + PACE * now();
    vec2 blur = fwidth(place) + 1e-5;
    float across = float(lanes) * place.x, lane = floor(across + 0.5), offLane = across - lane;
    float column = floor(across), run = PANES * along + 0.5 * column, offPane = fract(run) - 0.5;
    vec2 fine = vec2(float(lanes), PANES) * blur;

    vec3 chance = random4(cellKey(ivec2(column, run))).xyz;
    vec3 light = glass(chance) * mix(stripe(offPane, 0.475, fine.y), 0.95, min(fine.y, 1.0));
    light += laneHue * max(chance.z - 0.88, 0.0) * 3.5 * (0.5 + offPane) * (0.5 + offPane);

    float racing = comets * comet(lane, along);
    light += laneHue * (stripe(offLane, 0.022, fine.x) * (0.15 + 9.0 * racing) + 0.7 * racing * bell(5.0 * offLane));
    light += hues[1] * 0.22 * bell(7.0 * (1.0 - side));

    float rail = stripe(side - 1.0, 0.009, blur.x), glow = max(1.0 - abs(side - 1.0) / 0.12, 0.0);
    float deck = stripe(place.x, 1.0, blur.x);
    glow *= glow;
    vec3 colour = finish(light * deck + hues[1] * (0.7 * glow * glow + 5.0 * rail) + 0.6 * rail).rgb;
    fragColor = vec4(colour, max(0.9 * deck, max(colour.r, max(colour.g, colour.b))));
}
