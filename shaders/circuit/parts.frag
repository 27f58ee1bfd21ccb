// A face of a part: black resin with a bright edge, a capacitor's tinned ends, or a die whose cells think.
#include "band.glsl"
#include "hash.glsl"
#include "view.glsl"

in vec2 place;
in vec2 blurs;
flat in vec2 halfSize;
flat in vec3 look;
flat in vec3 colour, pulse;
flat in uint key;

const float CELLS = 6.0;

vec3 dieLight(vec2 blur) {
    float size = look.z + 1e-3;
    vec2 p = CELLS * place / size, soft = CELLS * blur / size;
    vec2 chance = random2(key + cellKey(ivec2(floor(p))));
    float busy = abs(2.0 * fract(now() * (0.05 + 0.2 * chance.x) + chance.y) - 1.0);
    busy *= busy * busy;
    float cells = mix(boxCover(fract(p) - 0.5, vec2(0.36), soft) * (0.05 + 3.5 * busy * busy), 0.14, smoothstep(0.35, 1.1, soft.y));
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
    fragColor = vec4(look.x * (body * cover + 0.22 * sheen * edge + dieLight(blur)), cover * min(20.0 * look.x, 1.0));
}
