// Paints the land, and works out all that lighting it needs.
//
//     paint     the square root of its colour. Alpha is 0 on water, 0.5 on open ground and 1 in forest
//     facing    its normal towards the light's side and upward, the skyline there, and how much of the sky it sees
#include "camera.glsl"
#include "maps.glsl"
#include "noise.glsl"
#include "rolled.glsl"

layout(location = 0) out vec4 paintOut;
layout(location = 1) out vec4 facingOut;

const float TREE_LINE = 0.78;
const vec3 SNOW = vec3(0.86, 0.88, 0.92), SCREE = vec3(0.22, 0.215, 0.2);
const vec3 DARK_ROCK = vec3(0.05, 0.05, 0.055), PALE_ROCK = vec3(0.185, 0.172, 0.155);
const vec3 MEADOW = vec3(0.075, 0.125, 0.028), DRY_GRASS = vec3(0.17, 0.14, 0.05), FOREST = vec3(0.028, 0.054, 0.024);

vec3 landAt(vec2 texel) {
    texel = clamp(floor(texel), vec2(0.0), u_resolution - 1.0);
    vec2 point = fanAxes((texel + 0.5) / u_resolution);
    return vec3(fanToLand(point.x, rowRange(point.y)), texelFetch(heights, ivec2(texel), 0).r).xzy;
}

// The normal over this many texels each way, and how hollow the land is there, as a slope.
vec4 shapeAt(vec3 here, float reach) {
    vec2 across = fanAxes(vec2(reach, 0.0)), along = fanAxes(vec2(0.0, reach));
    vec3 left = landAt(gl_FragCoord.xy - across), right = landAt(gl_FragCoord.xy + across);
    vec3 near = landAt(gl_FragCoord.xy - along), far = landAt(gl_FragCoord.xy + along);
    float hollow = (left.y + right.y - 2.0 * here.y) / distance(left.xz, right.xz) + (near.y + far.y - 2.0 * here.y) / distance(near.xz, far.xz);
    return vec4(normalize(cross(normalize(far - near), normalize(right - left))), hollow);
}

// The tangent of the skyline's angle on the light's side.
float skylineAt(vec3 here, float texel) {
    float steepest = skylineFrom(textureLod(skyline, landToRegion(here.xz), 0.0).rgb, here.y);
    float range = 2.5 * texel, growth = pow(max(0.5 / range, 1.5), 1.0 / float(SHADOW_STEPS));
    range *= pow(growth, random(cellKey(ivec2(gl_FragCoord.xy))) * 0.5);
    for (int i = 0; i < keepRolled(SHADOW_STEPS, heights); i++) {
        vec2 uv = landToFan(here.xz + range * lightSide());
        float top = textureLod(heights, uv, 0.0).r - 0.5 * texel;
        if (abs(fanAxes(uv).x - 0.5) < 0.5) steepest = max(steepest, (top - here.y) / range);
        range *= growth;
    }
    return steepest;
}

// Noise round 0 with features `size` km apart, which fades where the texels cannot hold it.
float mottle(vec3 place, float size, float texel) {
    return (noise(vec3(mat2(0.8, 0.6, -0.6, 0.8) * place.xz, 1.3 * place.y) / size + 90.0 * u_seed) - 0.5) * smoothstep(0.5, 2.0, size / texel);
}

void main() {
    vec3 here = landAt(gl_FragCoord.xy);
    float texel = texelAt(fanAxes(gl_FragCoord.xy / u_resolution).y);
    vec4 fine = shapeAt(here, 1.0), broad = shapeAt(here, clamp(floor(0.04 / texel), 2.0, 12.0));
    float large = mottle(here, 0.9, texel), middle = mottle(here, 0.17, texel) + 0.6 * mottle(here, 0.06, texel);
    float small = mottle(here, 0.02, texel) + mottle(here, 0.007, texel);
    float steep = 1.0 - mix(fine.y, broad.y, 0.45), hollow = clamp(broad.w + 0.5 * fine.w, -1.0, 1.0);

    // Beds of rock dip to one side.
    float beds = here.y + 0.25 * here.x + 0.1 * here.z + 0.15 * large + 0.02 * middle;
    float strata = 0.6 * noise(14.0 * beds) + 0.4 * mix(0.5, noise(70.0 * beds), smoothstep(0.02, 0.005, texel));
    vec3 colour = mix(DARK_ROCK, PALE_ROCK, clamp(0.1 + 0.75 * strata + 0.5 * large + 0.3 * middle + 0.5 * small, 0.0, 1.0));
    colour = mix(colour, SCREE * (1.0 + 0.3 * small), smoothstep(0.05, 0.3, hollow + 0.2 * middle) * smoothstep(0.42, 0.22, steep));

    float grassy = smoothstep(0.05, -0.05, steep - 0.4 + 0.3 * smoothstep(0.5, 1.5, here.y) + 0.12 * middle + 0.08 * small + 0.1 * max(hollow, 0.0)) * smoothstep(1.6, 1.2, here.y);
    vec3 grass = mix(MEADOW, DRY_GRASS, smoothstep(0.1, 1.3, here.y + 0.7 * large + 0.6 * middle - 0.5 * hollow));
    colour = mix(colour, grass * (1.0 + 0.4 * small), grassy);

    // Trees climb the spurs, and leave the gullies to avalanches and the flats to meadows.
    float wooded = min(TREE_LINE - here.y - 0.22 * hollow, 0.07 + 1.6 * steep + 0.6 * large) + 0.3 * large + 0.3 * middle + 0.2 * small;
    float forest = smoothstep(0.0, 0.07, wooded) * smoothstep(0.45, 0.35, steep) * smoothstep(0.001, 0.005, here.y);
    colour = mix(colour, FOREST * (1.0 + 0.6 * small + 0.5 * middle), forest);
    colour = mix(SCREE * 0.45, colour, smoothstep(0.0, 0.002, here.y));

    float snowLine = mix(2.7, 0.3, winter + 1.6 * (snow - 0.5)), cold = here.y - snowLine + 0.4 * large + 0.25 * middle + 0.55 * hollow;
    float holding = 0.2 + 0.16 * smoothstep(0.0, 1.0, cold) + 0.16 * hollow + 0.16 * large + 0.08 * middle + 0.06 * small - steep;
    float snowy = smoothstep(0.0, 0.06, cold) * smoothstep(-0.015, 0.025, holding) * (1.0 - 0.9 * forest);
    colour = mix(colour, SNOW, snowy);

    // Snow smooths the ground, and the crowns of trees roughen it.
    vec3 normal = normalize(mix(fine.xyz, broad.xyz, 0.7 * snowy));
    float towardsLight = dot(normal.xz, lightSide()) + mix(0.35, 0.08, max(snowy, grassy - forest)) * small;
    float tangent = skylineAt(vec3(here.x, max(here.y, 0.0), here.z), texel), sine = tangent * inversesqrt(1.0 + tangent * tangent);
    float open = (0.55 + 0.45 * normal.y) * (0.8 - 0.45 * hollow) * mix(0.75, 1.1, smoothstep(0.0, 1.8, here.y));
    paintOut = vec4(sqrt(max(colour, 0.0)), 0.5 * (clamp(here.y / (0.15 * texel) + 0.5, 0.0, 1.0) + forest));
    facingOut = vec4(0.5 + 0.5 * towardsLight, normal.y, sqrt(max(sine + 0.05, 0.0) / 1.05), open);
}
