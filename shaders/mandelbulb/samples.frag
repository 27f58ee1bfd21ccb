// Marches each ray from where its cone stopped, lights what it meets with one lamp and the air, and adds the haze.
// It keeps the finished colour, and the distance in alpha.
#include "falloff.glsl"
#include "finish.glsl"
#include "fractals.glsl"
#include "rolled.glsl"
#include "sampling.glsl"
#include "scene.glsl"

struct Surface {
    vec3 point, normal;
    vec2 traps;
    // Bumps smaller than this cast no shadow. It does not follow the pixel's size, or a finer picture would be darker.
    float grain;
};

// A ray stops within this many pixels of the surface.
const float NEAR_ENOUGH = 0.5;

float metalShare(vec2 traps) { return smoothstep(0.4, 0.5, traps.y); }

vec3 normalAt(vec3 point, float blur) {
    vec3 sum = vec3(0.0);
    for (int index = 0, count = keepRolled(4, colours); index < count; index++) {
        // The corners of a tetrahedron.
        vec3 corner = vec3(ivec3(index, index >> 1, index ^ (index >> 1) ^ 1) & 1) - 0.5;
        sum += corner * probe(point + blur * corner).away;
    }
    return normalize(sum + 1e-12);
}

// The closer a ray to the lamp passes to the fractal, the deeper the shadow. Its steps lengthen to reach far in a few.
float lampShare(Surface surface, vec3 toLamp, float reach) {
    float along = 4.0 * surface.grain, growth = pow(reach / along, 1.0 / float(SHADOW_STEPS)), share = 1.0;
    vec3 from = surface.point + 1.5 * surface.grain * surface.normal;
    for (int index = 0; index < SHADOW_STEPS && share > 0.02; index++) {
        along *= growth;
        share = min(share, 14.0 * probe(from + along * toLamp).away / along);
    }
    return smoothstep(0.02, 1.0, share);
}

// How open the surface is to the air, close by and further out.
float openness(Surface surface) {
    float open = 1.0, reach = 0.003 * visibility;
    for (int index = 0, count = keepRolled(2, colours); index < count; index++) {
        open *= clamp(0.08 + 1.45 * probe(surface.point + reach * surface.normal).away / reach, 0.08, 1.0);
        reach *= 4.0;
    }
    return open;
}

// The light from all round: cool from above and behind, and a little warmth from beside the eye.
vec3 surroundings(vec3 direction, float tightness) {
    vec3 right = normalize(u_camera[0]), up = normalize(u_camera[1]), ahead = u_camera[2];
    vec2 cosines = vec2(dot(direction, 0.75 * right + 0.6 * up + 0.27 * ahead), dot(direction, 0.55 * up - 0.6 * right - 0.57 * ahead));
    vec2 lobes = pow(max(0.5 + 0.5 * cosines, 0.0), vec2(tightness));
    return tightness * (0.17 * (colour(AIR) * colour(AIR) + 0.04) * lobes.x + 0.035 * colour(LAMP) * lobes.y);
}

// The lamp's light at a point, before shadows.
vec3 lampLight(vec3 point) {
    vec3 source = lamp + light_shift;
    return colour(LAMP) * lamp_power / (0.12 + dot(source - point, source - point) / dot(source - u_eye, source - u_eye));
}

// How much of what is `along` away shows through the haze.
float clearness(float along) {
    float depth = along / visibility;
    return exp(-1.4 * haze * depth * depth) * (1.0 - smoothstep(1.2, 1.8, depth));
}

// The metal that a polished surface mirrors, from a coarse march with no shadows.
vec3 reflection(vec3 from, vec3 ray, float start) {
    float along = 4.0 * start;
    for (int index = 0; index < REFLECTION_STEPS && along < visibility; index++) {
        vec3 point = from + along * ray;
        Probe here = probe(point);
        if (here.away < 0.012 * along) {
            float facing = (probe(point + start * normalize(lamp + light_shift - point)).away - here.away) / start;
            // It fades as the steps run out, or it would end at a ragged edge.
            float shown = metalShare(here.traps) * clearness(2.0 * along) * (1.0 - float(index) / float(REFLECTION_STEPS + 1));
            return colour(METAL) * lampLight(point) * (0.03 + 0.55 * max(facing, 0.0)) * shown;
        }
        along += 1.25 * here.away;
    }
    return vec3(0.0);
}

vec3 shade(Surface surface, vec3 ray) {
    vec3 offset = lamp + light_shift - surface.point, toLamp = normalize(offset), normal = surface.normal, direct = vec3(0.0);
    float open = openness(surface), facing = dot(normal, toLamp);
    if (facing > 0.0) direct = lampLight(surface.point) * lampShare(surface, toLamp, min(0.6 * length(offset), 0.3 * visibility));

    float metal = metalShare(surface.traps), wear = 0.15 + 0.85 * clamp(surface.traps.x, 0.0, 1.0);
    vec3 albedo = wear * mix(paleness * colour(AIR), 0.24 * colour(METAL), metal);
    vec3 light = albedo * (direct * facing * (0.15 + 0.7 * open) + surroundings(normal, 4.0) * open);

    float highlight = pow(max(dot(normal, normalize(toLamp - ray)), 0.0), mix(400.0, 30.0, metal)) * smoothstep(0.0, 0.3, facing);
    vec3 mirror = mix(vec3(fresnel(clamp(-dot(normal, ray), 0.0, 1.0), 0.14)), wear * (0.1 + 0.75 * colour(METAL)), metal);
    vec3 mirrored = reflect(ray, normal), around = surroundings(mirrored, 18.0) * open * (0.35 + 0.65 * metal);
    if (metal < 1.0) around += 0.6 * (1.0 - metal) * reflection(surface.point, mirrored, surface.grain);
    light += 2.0 * polish * mirror * (2.3 * direct * highlight + around);

    float depth = clamp(0.72 - 0.7 * surface.traps.x, 0.0, 1.0) * (1.0 - smoothstep(0.1, 0.6, surface.traps.x)) * (1.0 - open);
    return light + embers * colour(EMBER) * depth * depth * (0.5 + 2.2 * depth * depth);
}

// The light of the haze in front of something `along` away, of which the share `clear` shows.
vec3 hazeLight(vec3 ray, float along, float clear, float shaft) {
    float miss = distance(ray, normalize(lamp - u_eye)), pastLamp = smoothstep(0.7, 1.05, along / distance(lamp, u_eye));
    vec3 wide = colour(AIR) * (0.002 + 0.3 * bell(2.1 * miss) * (0.1 + shaft));
    vec3 near = colour(LAMP) * shaft * (14.0 * bell(70.0 * miss) + 1.15 * bell(13.0 * miss));
    return wide * (1.0 - clear) + near * min(haze, 1.0) * pastLamp;
}

void main() {
    vec2 shifted = gl_FragCoord.xy + sampleShift(), place = shifted / u_resolution;
    vec3 ray = pixelRay(shifted);
    float along = texelFetch(cones, ivec2(place * vec2(textureSize(cones, 0))), 0).r;
    ivec2 size = textureSize(picture, 0);
    float pixel = 2.0 * length(u_camera[0]) / float(max(min(size.x, size.y), LEAST_LINES));
    Probe last = Probe(0.0, vec2(0.0));
    for (int index = 0; index < STEPS && along < farthest(); index++) {
        last = probe(u_eye + along * ray);
        // The last step ends on the same offset from the surface for every ray, or steps would show as contours.
        float spare = last.away - NEAR_ENOUGH * pixel * along;
        along += spare;
        // A ray that grazes the surface stops further from it as the steps run out.
        float spent = float(index) / float(STEPS);
        if (spare < (0.3 * pixel + 1.5 * spent * spent * spent * pixelAngle()) * along) break;
        along += 0.15 * spare;
    }

    float clear = clearness(along);
    vec3 light = vec3(0.0);
    if (along < farthest()) {
        vec3 point = u_eye + along * ray;
        light = shade(Surface(point, normalAt(point, pixel * along), last.traps, 0.004 * along), ray);
    }
    light = clear * light + hazeLight(ray, along, clear, textureLod(shafts, place, 0.0).r);
    fragColor = vec4(finish(light).rgb, min(along, farthest()));
}
