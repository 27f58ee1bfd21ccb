// The ball behind its glass: sky over ground, a ladder of pitch, and the headings along the horizon.

#stage vertex
// One quad over the ball's window.
#include "flight.glsl"
#include "rotate.glsl"

out vec2 place;
out vec2 blurs;
flat out vec3 eye, sky, ground, signal;
// From the panel to the world: x is to the right of the aircraft's heading, y is up, and z is along it.
flat out mat3 gimbal;
flat out float heading;

void main() {
    aimLens();
    place = (WINDOW + 0.2) * quadCorner();
    blurs = blurAt(depthOf(vec3(place, 0.0)));
    eye = lens.eye;
    sky = skyColour();
    ground = groundColour();
    signal = signalColour();
    heading = headingAt(now());
    mat2 rolled = rotate(-radians(bank())), pitched = rotate(-radians(pitch()));
    gimbal = mat3(vec3(1.0, 0.0, 0.0), vec3(0.0, pitched[0]), vec3(0.0, pitched[1])) * mat3(rolled);
    gl_Position = throughLens(vec3(place, 0.0));
}

#stage fragment
#include "finish.glsl"
#include "font.glsl"
#include "layout.glsl"

in vec2 place;
in vec2 blurs;
flat in vec3 eye, sky, ground, signal;
flat in mat3 gimbal;
flat in float heading;

const float BALL = 11.2;
const vec3 CENTRE = vec3(0.0, 0.0, -8.0);

// Two digits, centred on the origin and `height` degrees tall.
float numeral(float value, vec2 p, float height, float blur) {
    float tens = floor(0.1 * value + 0.05), digit = p.x < 0.0 ? tens : value - 10.0 * tens;
    vec2 within = p / height - vec2(p.x < 0.0 ? -0.5 : 0.5, 0.0) * FONT_ADVANCE;
    return strokeCover(glyphDistance(font, GLYPH_ZERO + uint(digit), within), 1.2 * FONT_WEIGHT, blur / height);
}

// The white paint at `p`: degrees to the right of the heading, and above the horizon.
float paint(vec2 p, float blur) {
    float compass = p.x + heading, side = abs(p.x), rung = round(p.y / 10.0), point = round(compass / 30.0);
    float clear = step(1.0, abs(p.y));
    float ladder = bands(p.y / 10.0, 0.017, blur / 10.0) * band(side, 10.0, blur) * step(0.5, abs(rung));
    ladder += bands(p.y / 10.0 + 0.5, 0.013, blur / 10.0) * band(side, 5.0, blur);
    ladder += bands(p.y / 5.0 + 0.5, 0.02, blur / 5.0) * band(side, 2.0, blur) * step(abs(p.y), 20.0);
    float horizon = band(p.y, 0.24, blur) + bands(compass / 5.0, 0.025, blur / 5.0) * band(p.y, 0.9, blur);
    float net = bands(compass / 15.0, 0.005, blur / 15.0) + bands(p.y / 10.0, 0.007, blur / 10.0);

    bool isCompass = rung == 0.0;
    vec2 fromNumeral = isCompass ? vec2(compass - 30.0 * point, p.y - 3.0) : vec2(p.x - sign(p.x) * 14.0, p.y - 10.0 * rung);
    float value = isCompass ? 3.0 * (point - 12.0 * floor((point + 0.5) / 12.0)) : 10.0 * abs(rung);
    float numerals = numeral(value, fromNumeral, isCompass ? 2.2 : 2.9, blur) * (isCompass ? smoothstep(6.0, 12.0, side) : 1.0);
    return min(ladder * clear + horizon + numerals + 0.13 * net * smoothstep(14.0, 22.0, side), 1.0);
}

void main() {
    vec3 view = normalize(vec3(place, 0.0) - eye), toCentre = CENTRE - eye;
    float along = dot(toCentre, view), chord = BALL * BALL - dot(toCentre, toCentre) + along * along;
    vec3 normal = (view * (along - sqrt(max(chord, 0.0))) - toCentre) / BALL, world = gimbal * normal;
    float facing = max(-dot(normal, view), 0.0), blur = length(blurs);
    vec2 angles = degrees(vec2(atan(world.x, world.z + 1e-6), asin(clamp(world.y, -1.0, 1.0))));
    float angleBlur = degrees(blurs.y / BALL) / (facing + 0.05) + 1.6 * (1.0 - facing) * (1.0 - facing);

    // Each half is brightest at the horizon, like the real thing at dusk.
    float dusk = 1.0 / (1.0 + 0.11 * abs(angles.y));
    vec3 above = sky * (0.07 + 1.2 * dusk * dusk) + 0.3 * dusk * dusk * dusk * dusk, below = ground * (0.012 + 0.4 * dusk * dusk);
    // Where the two are alike in hue, they must differ in lightness.
    below *= min(0.25 + distance(sky, ground), 1.0);
    vec3 colour = mix(angles.y > 0.0 ? above : below, mix(sky, vec3(1.0), 0.8) * 1.7, paint(angles, angleBlur));

    // The rim of the window shades it, and the aircraft symbol's wings glow over it.
    float radius = length(place), shade = facing * facing * (1.0 - 0.85 * smoothstep(0.7 * WINDOW, WINDOW, radius));
    vec2 fromWing = place * (1.0 - WING_LIFT / eye.z) + eye.xy * WING_LIFT / eye.z;
    fromWing.x = max(abs(abs(fromWing.x) - 4.7) - 1.7, 0.0);
    float halo = 1.0 / (1.0 + 2.5 * dot(fromWing, fromWing));

    vec2 mirrored = place / WINDOW + 0.5 * view.xy;
    float glare = band(length(mirrored - vec2(0.1, -0.16)) - 0.98, 0.07, 0.06) * smoothstep(0.45, 1.1, dot(mirrored, vec2(-0.55, 0.83)));
    fragColor = finish(colour * shade * (1.0 - 0.7 * halo) + 0.2 * signal * halo * halo + mix(sky, vec3(1.0), 0.6) * 0.07 * glare) * (1.0 - smoothstep(-blur, blur, radius - WINDOW));
}
