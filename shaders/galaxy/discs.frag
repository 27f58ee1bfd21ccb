// Each disc as a sheet that the tides bend: a thin layer of dust, in the middle of a thicker one of stars.
#include "bulge.glsl"
#include "camera.glsl"
#include "galaxy.glsl"

#stage vertex
#include "constants.glsl"
#include "grid-point.glsl"
out vec3 point;
out vec2 place;
out float cover;
flat out vec3 eye;
flat out mat3 tints;

// The sheet fades out where tails.vert takes over, and before it folds over, which would draw a sharp line.
float coverAt(int which, vec2 rest, vec3 moved, vec3 toEye) {
    const float STEP = 0.04;
    vec3 alongX = vec3(1.0, 0.0, 0.0) + (tide(which, rest + vec2(STEP, 0.0)) - moved) / STEP;
    vec3 alongY = vec3(0.0, 1.0, 0.0) + (tide(which, rest + vec2(0.0, STEP)) - moved) / STEP;
    float area = dot(cross(alongX, alongY), toEye) / max(toEye.z, 0.02);
    return smoothstep(0.0, 1.0, area) * (1.0 - scatteredShare(moved));
}

void main() {
    // The companion is drawn first.
    int which = 1 - gl_InstanceID;
    Galaxy it = galaxy(which);
    vec2 polar = gridPoint(), onMap = EDGE * polar.y * vec2(cos(TAU * fract(polar.x)), sin(TAU * fract(polar.x)));
    vec2 rest = patternTurn(which) * onMap;
    vec3 moved = tide(which, rest);
    point = vec3(rest, 0.0) + moved;
    place = mapPlace(onMap);
    eye = eyeIn(it);
    cover = coverAt(which, rest, moved, normalize(eye - point));
    tints = mat3(colour(OLD), colour(YOUNG), nebulae * colour(GAS));
    gl_Position = toClip(vec4(toWorld(it, point), 1.0));
}

#stage fragment
#include "map.glsl"
in vec3 point;
in vec2 place;
in float cover;
flat in vec3 eye;
flat in mat3 tints;

// A bias towards finer mipmaps, since a disc at a slant would blur.
const float SHARPER = -0.8;
// The shares of the old stars, the young stars and the gas that are in front of the dust.
const vec3 IN_FRONT = vec3(0.17, 0.2, 0.45);

void main() {
    vec4 texel = texture(map, place, SHARPER);
#if FINE_DUST > 0
    vec4 grain = texture(mist, 17.0 * place + 0.06 * texel.wy, SHARPER) - 0.5;
#if FINE_DUST > 1
    grain += 0.7 * (texture(mist, 47.0 * place.yx + 0.05 * grain.zw, SHARPER) - 0.5);
#endif
    texel *= 1.0 + grain.zyxw * vec4(0.0, 0.9, 1.1, 1.1);
#endif
    Disc here = unpackDisc(texel);
#if FAINT_STARS
    // They stand in for some of the smooth light.
    float specks = stars * texture(faintStars, place, SHARPER).r;
    here.youngStars = 0.8 * here.youngStars + specks * (0.2 + 0.6 * here.youngStars);
    here.oldStars *= 0.85 + 0.6 * specks;
#endif
    // A ray at a slant passes through more of the disc.
    float slant = inversesqrt(abs(normalize(eye - point).z) + 0.12);
    vec3 through = exp(-EXTINCTION * (dust * here.dust * slant * cover * cover));
    vec3 amounts = vec3(here.oldStars, here.youngStars, here.gas) * slant * cover;
    vec3 light = tints * (amounts * IN_FRONT) + through * (tints * (amounts * (1.0 - IN_FRONT)));

    // Blending dims all of the bulge by the same share in each colour, so give back what is due.
    vec2 glow = bulgeLight(eye, point);
    light += tints[0] * (glow.y + (glow.x - glow.y) * through - glow.x * through.b);
    fragColor = vec4(light, 1.0 - through.b);
}
