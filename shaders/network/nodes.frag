// Places each node once a frame. web.glsl reads them back.
#include "aspect.glsl"
#include "layout.glsl"
#include "project.glsl"
#include "rotate.glsl"
#include "wander.glsl"

// A signal crosses this many cells a second, and the next follows after this many seconds.
const float SIGNAL_SPEED = 0.9, SIGNAL_PERIOD = 7.0;

// The column that the eye looks at. More lie beyond it than before it.
const float MIDDLE = 8.5;

// `home` is along the strip and across it. The waves crowd the nodes in places and open them out in others.
vec3 placeOf(vec2 home, float lift) {
    float phase = 90.0 * u_seed;
    vec2 ground = home + vec2(0.6 * sin(0.85 * home.x + 0.6 * home.y + phase), 0.45 * sin(0.9 * home.y - 0.5 * home.x + phase));
    ground.y *= 0.85 + 0.2 * sin(0.6 * home.x + 2.0 * phase);
    float swell = 0.3 * sin(0.5 * ground.x + 0.35 * ground.y + phase) + 0.025 * ground.y * ground.y;
    float breeze = 0.05 * sin(0.5 * now() - 0.7 * ground.x) + 0.025 * sin(0.83 * now() + ground.y + 0.4 * ground.x);
    return vec3(0.85 * (ground.x - travelled() - MIDDLE), hills * (swell + lift) + breeze, 0.8 * ground.y);
}

// To the eye's right, up and ahead.
vec3 seen(vec3 place) {
    lens = lensAt(orbit(-azimuth * (1.0 - 0.5 * wideness()) + 0.04 * wander(0.09), elevation, range), vec3(0.0), 0.0, 1.0, 0.0);
    vec3 point = (place - lens.eye) * lens.axes;
    // The strip lies along an upright screen too.
    point.xy = rotate(tilt * (1.0 - 0.6 * wideness()) + 0.9 * uprightness()) * point.xy + frame * point.z / LENS_POWER;
    return point * vec3(mirror() * (LENS_POWER + 0.6 * wideness()), 1.0);
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy), cell = ivec2(texel.x, texel.y % GRID.y);
    vec4 chance = random4(keyOf(cell));
    vec2 home = vec2(cell + ivec2(travelled(), -GRID.y / 2)) + 0.7 * (chance.xy - 0.5) + vec2(0.5 * float(cell.y & 1), 0.0);
    float column = float(cell.x) - fract(travelled()), rank = chance.w * chance.w * chance.w;
    float presence = smoothstep(0.0, 2.0, column) * (1.0 - smoothstep(-8.0, -2.0, column - float(GRID.x)));
    float lag = home.x + 2.0 * sin(0.6 * home.y + 0.3 * home.x + 20.0 * u_seed) + 1.2 * chance.z;
    if (texel.y < GRID.y) fragColor = vec4(seen(placeOf(home, 0.35 * (chance.z - 0.5) - 0.15 * rank)), 1.0);
    else fragColor = vec4(rank, (now() + lag / SIGNAL_SPEED) / SIGNAL_PERIOD, presence, 1.0);
}
