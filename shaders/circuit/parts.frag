// A face of a part: black resin with a bright edge, a capacitor's tinned ends, or a die whose cells think.

#stage vertex
// The chips and the capacitors as boxes: the two sides that face the eye, then the top.
#include "board.glsl"

out vec2 place;
out vec2 blurs;
flat out vec2 halfSize;
// The light on this face, whether it is a capacitor, and the size of a bare die on it.
flat out vec3 look;
flat out vec3 colour, pulse;
flat out uint key;

const int CAPACITORS = 8, PARTS = CAPACITORS + 2, FACES = 3;

void main() {
    aimLens();
    int face = gl_InstanceID % FACES, part = gl_InstanceID / FACES % PARTS;
    ivec2 tile = tileNumber(gl_InstanceID / (FACES * PARTS));
    Chip chip = chipOn(tile, part != CAPACITORS);
    bool isCapacitor = part < CAPACITORS;
    key = chip.key;

    vec3 size = vec3(chip.size, chip.size, 0.1 + 0.025 * chip.size), centre = vec3(chip.centre, 0.0);
    vec2 first = vec2(1.0, 0.0);
    if (isCapacitor) {
        // A pair in each corner that the fans leave free.
        vec2 corner = vec2(part & 1, part >> 1 & 1) * 2.0 - 1.0;
        first = (chip.key >> (part & 3) & 1u) == 0u ? first : first.yx;
        size = vec3(0.48, 0.22, 0.15);
        centre.xy += corner * (LANE_PITCH * chip.pins + 0.85 + 0.7 * float(part >> 2) * first.yx);
    }
    centre.z = size.z;

    vec3 x = vec3(first, 0.0), y = vec3(first.yx, 0.0), z = vec3(0.0, 0.0, 1.0);
    vec3 toEye = lens.eye - inWorld(centre);
    toEye = vec3(toEye.x, -toEye.z, toEye.y);
    mat3 axes = face == 0 ? mat3(y, z, x) : face == 1 ? mat3(x, z, y) : mat3(x, y, z);
    size = face == 0 ? size.yzx : face == 1 ? size.xzy : size;
    float facing = dot(normalize(toEye), axes[2]);

    halfSize = size.xy;
    place = quadCorner() * (halfSize + 2.0 * length(blurAt(depthOf(inWorld(centre)))) + 0.03 * size.x);
    vec3 point = inWorld(centre + axes * vec3(place, sign(facing) * size.z));
    blurs = blurAt(depthOf(point));
    float die = face == 2 && !isCapacitor && hasDie(chip) ? 0.6 * chip.size : 0.0;
    look = vec3(lampAt(centre.xy) * (face == 2 ? 1.0 : 0.35), isCapacitor ? (face == 0 ? 2.0 : 1.0) : 0.0, die);
    colour = boardColour();
    pulse = pulseColour(0.3 + random(chip.key));
    gl_Position = throughLens(point);
}

#stage fragment
#include "band.glsl"
#include "falloff.glsl"
#include "noise.glsl"
#include "view.glsl"

in vec2 place;
in vec2 blurs;
flat in vec2 halfSize;
flat in vec3 look;
flat in vec3 colour, pulse;
flat in uint key;

const float CELLS = 6.0;

// What a cell is made of: a grid of smaller ones, each ruled one way or the other. It averages about 1.
float cellPattern(vec2 p, vec2 soft) {
    vec2 chance = random2(key + cellKey(ivec3(floor(4.0 * p), 1)));
    float rules = chance.x < 0.5 ? bands(16.0 * p.x, 0.25, 16.0 * soft.x) : bands(16.0 * p.y, 0.25, 16.0 * soft.y);
    float pattern = boxCover(fract(4.0 * p) - 0.5, vec2(0.42), 4.0 * soft) * (0.4 + 2.0 * chance.y) * (0.4 + 1.2 * rules);
    return mix(pattern, 1.0, smoothstep(0.08, 0.25, soft.y));
}

// The grain of the resin, the dimple that marks the first pin, and the wires that fan out from a bare die.
vec3 lidLight(vec2 blur, vec3 sheen) {
    float grain = noise(14.0 * place) * bell(14.0 * blur), dimple = length(place + halfSize - 0.42) - 0.16;
    vec2 along = abs(place.x) > abs(place.y) ? place : place.yx;
    float outward = abs(along.x) + 1e-3, wires = bands(11.0 * along.y / outward, 0.07, 11.0 * blur.y / outward);
    wires *= band(outward - look.z - 0.55, 0.3, blur.y) * sign(look.z);
    return sheen * (0.012 * grain * grain + 0.1 * band(dimple, 0.012, blur.y)) + 0.5 * pulse * wires;
}

vec3 dieLight(vec2 blur) {
    float size = look.z + 1e-3;
    vec2 p = CELLS * place / size, soft = CELLS * blur / size;
    vec2 chance = random2(key + cellKey(ivec2(floor(p))));
    float busy = abs(2.0 * fract(now() * (0.05 + 0.2 * chance.x) + chance.y) - 1.0);
    busy *= busy * busy;
    float cells = mix(boxCover(fract(p) - 0.5, vec2(0.36), soft) * (0.05 + 3.5 * busy * busy), 0.14, smoothstep(0.35, 1.1, soft.y));
    if (FINE == 1) cells *= cellPattern(p, soft);
    float frame = boxCover(place, vec2(size + 0.22), blur) - boxCover(place, vec2(size + 0.17), blur);
    return pulse * (cells * boxCover(place, vec2(size), blur) + 2.5 * frame) * sign(look.z);
}

void main() {
    vec2 blur = length(blurs) / blurs.y * 0.75 * fwidth(place) + 1e-4;
    float cover = boxCover(place, halfSize, blur), edge = cover - boxCover(place, halfSize - 0.045, blur);
    vec3 sheen = mix(colour, vec3(1.0), 0.3);
    vec3 resin = sheen * (0.004 + 0.002 * place.y / halfSize.y);
    float tinned = look.y > 1.5 ? 1.0 : look.y * (1.0 - band(place.x, 0.55 * halfSize.x, blur.x));
    vec3 body = resin + look.y * 0.02 * pulse + 0.2 * sheen * tinned;
    if (FINE == 1 && look.y == 0.0 && halfSize.x == halfSize.y) body += lidLight(blur, sheen);
    fragColor = vec4(look.x * (body * cover + 0.22 * sheen * edge + dieLight(blur)), cover * min(20.0 * look.x, 1.0));
}
