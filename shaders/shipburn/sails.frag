// Canvas with the fire behind it. It burns outwards from a Julia set: the slower an orbit escapes, the sooner its point is gone.
#include "fire.glsl"

#stage vertex
#include "grid-point.glsl"
#include "hash.glsl"

const int SQUARE_SAILS = 12;

// From -1 to 1 across it, and from 0 at its foot to 1.
out vec2 cloth;
// The escape steps above which it has burnt away, and how much firelight it catches.
out float burnt, lit;
flat out vec4 whichSet;

vec3 squareSail(vec2 at, int mast, int yard, float belly) {
    vec3 point = mix(onYard(mast, yard, 0.96 * at.x) + vec3(0.0, 0.015, 0.0), onYard(mast, yard + 1, 0.94 * at.x), at.y);
    float size = YARDS[yard].y, arch = 1.0 - at.x * at.x;
    point.y += 0.17 * size * arch * (1.0 - at.y);
    return point + cross(BRACED, vec3(0.0, 1.0, 0.0)) * belly * size * (0.35 + arch) * (1.0 - at.y) * (0.3 + 2.0 * at.y);
}

vec3 jib(vec2 at, int index, float belly) {
    float outer = float(index) / 2.0;
    vec3 tack = mix(BOWSPRIT_FOOT, BOWSPRIT_TIP, 0.35 + 0.62 * outer), head = mix(tack, onMast(2, 0.95 + 0.44 * outer), 0.8);
    vec3 clew = tack + vec3(-0.26, 0.04 + 0.05 * outer, 0.06);
    return mix(mix(clew, tack, 0.5 + 0.5 * at.x), head, at.y) + vec3(0.1, 0.0, 0.3) * belly * (1.0 - at.x) * at.y * (1.0 - at.y);
}

void main() {
    begin();
    int sail = gl_InstanceID;
    vec4 chance = random4(seedKey() + 64u + uint(sail));
    cloth = vec2(2.0 * gridPoint().x - 1.0, gridPoint().y);
    float belly = 0.3 + 0.05 * sin(0.9 * now() + 2.5 * cloth.x + 3.0 * cloth.y + 20.0 * chance.x);
    vec3 point = afloat(sail < SQUARE_SAILS ? squareSail(cloth, sail / 4, sail % 4, belly) : jib(cloth, sail - SQUARE_SAILS, belly));
    burnt = 7.0 + 1.3 * sin(0.06 * now() + 20.0 * chance.y) + 1.2 * cloth.x * sin(0.04 * now() + 20.0 * chance.z) + 1.6 * cloth.y;
    lit = bell((point.xy - vec2(0.0, 0.3)) / 1.15) * (1.0 - 0.75 * cloth.y) * (1.0 - 0.45 * cloth.x);
    whichSet = vec4(equal(ivec4(int(chance.w * 2.99)), ivec4(0, 1, 2, 3)));
    gl_Position = throughLens(point);
}

#stage fragment
#include "covering.glsl"

in vec2 cloth;
in float burnt, lit;
flat in vec4 whichSet;

void main() {
    float steps = 20.0 * dot(textureLod(sets, abs(cloth), 0.0), whichSet), left = burnt - steps, blur = fwidth(steps) + 0.02;
    vec2 hems = vec2(1.0 - abs(cloth.x), 0.5 - abs(cloth.y - 0.5)) / (fwidth(cloth) + 1e-5);
    float cover = clamp(min(hems.x, hems.y), 0.0, 1.0) * clamp(0.5 + left / blur, 0.0, 1.0);
    vec4 fire = textureLod(blaze, screenPlace(), 0.0);

    float seams = 1.0 - 0.3 * stripe(fract(6.0 * cloth.x) - 0.5, 0.04, 6.0 * fwidth(cloth.x) + 1e-4);
    float creases = 1.0 + 0.3 * cloth.y * sin(19.0 * cloth.x / (0.6 + cloth.y) + 3.0 * sin(7.0 * cloth.x));
    float scorch = smoothstep(1.2, 4.6, left);
    vec3 canvas = (0.02 * night + (0.6 * hues[1] + 0.25 * hues[0] + 0.2 * hues[2]) * lit + 0.035 * fire.rgb) * seams * creases * (0.02 + scorch * scorch);
    float ember = bell(left / (0.55 + 0.5 * blur)) * (1.55 + 0.45 * sin(9.0 * cloth.x + 7.0 * cloth.y + burnt * 3.0 + 0.8 * time));
    fragColor = covering(canvas + glowOf(ember + 0.4 * max(fire.a - 0.6, 0.0)), cover);
}
