// The artificial horizon's ball, the faces of the dials, and the bezel and glass of each.
#include "cockpit.glsl"

#stage vertex
#include "flight.glsl"
#include "project.glsl"
#include "sky-store.glsl"

out vec2 place;
out float blur;
flat out float radius;
flat out vec3 sky, ground, lamp, daylight;
flat out mat3 level;

void main() {
    aimLens();
    radius = gl_InstanceID == 0 ? WINDOW : DIAL;
    place = (radius + BEZEL + 0.2) * quadCorner();
    vec3 point = vec3(dialCentre(gl_InstanceID) + place, 0.0);
    blur = blurAt(depthOf(point)).y;
    sky = skyColour();
    ground = groundColour();
    lamp = pointerColour();
    SkyLight air = storedSky(lights);
    daylight = 0.03 + ambientLight(air) + 0.25 * air.sunlight;
    level = gimbal();
    gl_Position = dials || gl_InstanceID == 0 ? throughLens(point) : NOWHERE;
}

#stage fragment
#include "falloff.glsl"
#include "font.glsl"

in vec2 place;
in float blur;
flat in float radius;
flat in vec3 sky, ground, lamp, daylight;
flat in mat3 level;

const float BALL = 1.12 * WINDOW, SCALE_WIDTH = 0.85;

// The white paint at `p`: degrees to the right of the heading, and above the horizon.
float paint(vec2 p, float soft) {
    float side = abs(p.x), rung = round(p.y / 10.0);
    float ladder = bands(p.y / 10.0, 0.03, soft / 10.0) * band(side, 11.0, soft) + bands(p.y / 10.0 + 0.5, 0.025, soft / 10.0) * band(side, 5.0, soft);
    vec2 fromNumeral = vec2(p.x - sign(p.x) * 17.0, p.y - 10.0 * rung) / 4.2;
    uint digit = fromNumeral.x < 0.0 ? uint(abs(rung)) : 0u;
    fromNumeral.x -= 0.5 * sign(fromNumeral.x) * FONT_ADVANCE;
    float numeral = strokeCover(glyphDistance(font, GLYPH_ZERO + digit, fromNumeral), 1.3 * FONT_WEIGHT, soft / 4.2);
    return min((ladder + numeral * min(abs(rung), 1.0)) * step(abs(p.y), 33.0) + band(p.y, 0.5, soft), 1.0);
}

// It is lit from the top of its case.
vec3 ball() {
    vec3 normal = vec3(place, -sqrt(max(BALL * BALL - dot(place, place), 0.01))) / BALL, turned = level * normal;
    vec2 angles = degrees(vec2(atan(turned.x, turned.z), asin(clamp(turned.y, -1.0, 1.0))));
    vec3 colour = angles.y > 0.0 ? 0.5 * sky + 0.01 : 0.17 * ground * min(0.3 + distance(sky, ground), 1.0);
    colour = mix(colour, vec3(0.8), paint(angles, degrees(blur / BALL) / -normal.z));
    return colour * normal.z * normal.z * (0.8 + 0.7 * normal.y) * (1.0 - smoothstep(-1.2, 0.3, length(place) - WINDOW + SCALE_WIDTH));
}

void main() {
    float away = length(place), outside = away - radius, up = place.y / (away + 1e-4);
    vec3 light = lamp * (0.001 + 0.02 * bell(1.1 * outside) * (0.55 - 0.45 * up));
    if (radius == WINDOW) light = mix(light, ball(), (1.0 - smoothstep(-blur, blur, outside + SCALE_WIDTH)));
    light += 0.025 * daylight * bell((place / radius - vec2(-0.3, 0.75)) * vec2(1.2, 2.6));

    // The bezel's two chamfers face opposite ways, so one mirrors the canopy at the top and the other at the bottom.
    float inner = band(outside - 0.13, 0.11, blur), outer = band(outside - BEZEL + 0.1, 0.09, blur);
    float mirrored = inner * pow(0.5 - 0.499 * up, 5.0) + outer * pow(0.5 + 0.499 * up, 5.0);
    vec3 bezel = daylight * (0.7 * mirrored + 0.025 * (1.2 + up) * band(outside - 0.5 * BEZEL, 0.5 * BEZEL, blur));
    fragColor = vec4(light * (1.0 - smoothstep(-blur, blur, outside)) + bezel, 0.0);
}
