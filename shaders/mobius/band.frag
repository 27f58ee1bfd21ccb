// The band: a floor with ground on both faces, between two walls, which show its rim and its air. It is drawn from far to near.
#include "constants.glsl"
#include "hues.glsl"

// A wall stands this far out of each face.
const float WALL = 0.11;

#stage vertex
#include "ride.glsl"

// How far round it is, as a share of the band's one side, and how far across the floor or up the wall, from -1 to 1.
out vec2 onBand;
// Along the band, across the floor or up the wall, and out of it.
out vec3 toSun, toEye;
flat out int isWall;
flat out float time, laneCount, laneShift, cometLight, floorWidth, cloudBias;

// Ground passes at this many times round the loop a second.
const float PACE = 0.0045;

// Rows take turns on the two sides of the eye, and get shorter as they near it.
float angleOf(int row, float end) {
    vec3 from = (lens.eye - vec3(0.0, LOOP.y, 0.0)) / LOOP;
    float share = 1.0 - (float(row / 2) + end) / float(ROWS / 2);
    return atan(from.z, -from.y) + (row % 2 == 0 ? PI : -PI) * share * (0.6 + 0.4 * share);
}

void main() {
    aim();
    passHues();
    int row = gl_InstanceID / (COLUMNS + 2), column = gl_InstanceID % (COLUMNS + 2);
    vec2 corner = quadCorner();
    float angle = angleOf(row, 0.5 + 0.5 * corner.x), middle = angleOf(row, 0.5);
    float nearSide = dot(lens.eye - middleAt(middle), acrossAt(middle)) < 0.0 ? -1.0 : 1.0;
    float side = nearSide * clamp((2.0 * float(column) - 1.0 + corner.y) / float(COLUMNS) - 1.0, -1.0, 1.0);
    float offset = side * width * HALF_WIDTH;

    vec3 across = acrossAt(angle), turning = (acrossAt(angle + 0.01) - across) / 0.01;
    vec3 along = normalize(headingAt(angle) + offset * turning);
    vec3 up = cross(along, across), point = middleAt(angle) + offset * across;
    mat3 axes = mat3(along, across, up);
    isWall = int(column == 0 || column == COLUMNS + 1);
    if (isWall == 1) {
        // The floor hides one half of the far wall, but only from its own row, so most of that half is left out.
        vec3 nearUp = cross(normalize(headingAt(angle) - offset * turning), across);
        float facing = clamp(30.0 * dot(normalize(lens.eye - point), nearUp), -1.0, 1.0);
        side = column == 0 ? facing * max(corner.y, -0.2) : corner.y;
        point += WALL * side * up;
        axes = mat3(along, up, across);
    }
    // The sine evens out the lengths along the loop, which is no circle.
    onBand = vec2((angle + 0.15 * sin(2.0 * angle)) / (2.0 * TAU) + fract(0.5 * PACE * now()), side);
    time = now();
    laneCount = float(lanes);
    laneShift = 9.0 * u_seed;
    cometLight = comets;
    floorWidth = width;
    cloudBias = 0.2 * cloudiness - 0.15;
    toSun = sunward() * axes;
    toEye = (lens.eye - point) * axes;
    gl_Position = throughLens(point);
}

#stage fragment
#include "ground.glsl"

in vec2 onBand;
in vec3 toSun, toEye;
flat in int isWall;
flat in float laneCount, laneShift, cometLight, floorWidth;

const float EXPOSURE = 1.35;

// Comets on a lane, round the band's one side.
const float COMETS = 6.0;

// `blur` is a pixel's width across the band.
vec3 lightOnLanes(vec2 at, float blur) {
    float place = at.y * laneCount;
    vec2 chance = fract(floor(place) * floor(place + 3.0) * vec2(0.618, 0.317) + laneShift);
    // A comet is a short glow that tapers. A long, thin one would look like a scratch.
    float passed = fract(COMETS * at.x * sign(place) - (0.03 + 0.03 * chance.x) * time + 3.0 * chance.y);
    float tail = max(30.0 * passed - 29.0, 0.0), radius = 0.02 * tail + blur;
    float across = max(1.0 - abs(fract(place) - 0.5) / (radius * laneCount), 0.0);
    float glow = across * across * tail * tail * min(8.0 * (1.0 - tail), 1.0) * 0.02 / radius;
    return cometLight * glow * (6.0 * lampHue() + 5.0 * glow);
}

// The rim of the floor, and the air that stands over it, as at a planet's limb. It is premultiplied.
vec4 lightOnWall(vec2 at, vec2 blur, vec3 sunward, vec3 eyeward) {
    float above = 1.0 - abs(at.y), ahead = max(-dot(sunward, eyeward), 0.0), day = smoothstep(-0.4, 0.3, sunward.y * sign(at.y));
    vec3 air = airHue() * (0.4 + 1.8 * day) + (0.25 * day + 2.5 * ahead * ahead * ahead * ahead) * above * above * above * (lampHue() + 0.3 * day);
    float rim = stripe(at.y, 0.1, blur.y);
    vec3 metal = 0.02 + 0.03 * airHue() + 0.25 * max(sunward.z, 0.0) + 0.3 * lampHue();
    float cover = max(rim, 0.8 * above * above);
    return cover * vec4(cover * mix(air, metal, rim), 1.0);
}

void main() {
    // The face that is turned away is the same ground, half of the way round.
    float facing = toEye.z < 0.0 ? -1.0 : 1.0;
    vec3 turn = vec3(1.0, facing, facing), sunward = normalize(toSun) * turn, eyeward = normalize(toEye) * turn;
    // At a fold, single pixels show the other face. Night falls there, or they would be a line of bright dots.
    if (isWall == 0) sunward.z = min(sunward.z, 25.0 * eyeward.z - 0.3);
    vec2 at = vec2(onBand.x + 0.25 - 0.25 * facing, onBand.y * facing), blur = fwidth(onBand) + 1e-7;
    if (isWall == 1) {
        fragColor = lightOnWall(at, blur, sunward, eyeward);
        return;
    }
    float range = length(toEye), cover = clamp((1.0 - abs(onBand.y)) / blur.y + 0.5, 0.0, 1.0);
    vec3 light = lightOnGround(at * vec2(SIDE_LENGTH, floorWidth), max(blur.x * SIDE_LENGTH, blur.y * floorWidth), sunward, eyeward, range);
    light += lightOnLanes(at, blur.y) * smoothstep(0.8, 2.5, range);
    fragColor = vec4(EXPOSURE * light * cover, 1.0) * cover;
}
