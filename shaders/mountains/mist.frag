// The valley fog along each ray of the screen, as if there were no land. The land takes from it the part that is in front.
// The channels are the key light's share of its colour, its opacity, and the km at which it starts and ends.
#include "lighting.glsl"
#include "maps.glsl"
#include "rolled.glsl"

// What the thickest takes out of a ray in 1 km.
const float FOG = 16.0;
const float FARTHEST = 45.0;
// In km a second.
const vec2 WIND = vec2(0.003, 0.001);

// The height of the fog's top round 0, its slope, and how much fog the place has.
vec4 billowsAt(vec3 place) {
    vec2 uv = (place.xz + WIND * now()) / (3.0 + 6.0 * fog_top);
    vec4 billows = texture(wisps, uv, -0.7) - 0.5;
#if LEVEL > 1
    billows += vec4(0.18, 0.45, 0.45, 0.15) * (texture(wisps, 4.3 * uv + 0.5 * place.y - 0.0004 * now()) - 0.5);
#endif
    return billows;
}

void main() {
    vec3 from = eye(), ray = normalize(cameraAxes() * vec3(viewPoint(gl_FragCoord.xy), focal()));
    vec2 key = readLighting().key, side = lightSide();
    // The top heaves by this much, so only that stretch of the ray is sampled.
    float heave = 0.05 + 0.27 * fog_top * fog_cover, fall = max(-ray.y, 0.004);
    float start = clamp((from.y - fog_top - 0.8 * heave) / fall, 0.3, FARTHEST);
    float stride = (clamp((from.y - max(fog_top - 1.2 * heave, 0.0)) / fall, start, start + 9.0) - start + 0.01) / float(FOG_STEPS);

    float clear = 1.0;
    vec4 sums = 1e-4 * vec4(1.0, 0.3, 0.0, 0.0);
    for (int i = 0; i < keepRolled(FOG_STEPS, wisps); i++) {
        float along = stride * (float(i) + 0.5);
        vec3 place = from + vec3(ray.x, -fall, ray.z) * (start + along);
        vec4 billows = billowsAt(place);
        float under = (fog_top - place.y) / heave + 2.0 * billows.x + billows.a;
        float density = smoothstep(0.0, 0.45, under) * smoothstep(0.0, 0.5, billows.a + 0.9 * billows.x + 0.7 * fog_cover);
        float taken = clear * (1.0 - exp(-fog * FOG * (0.04 + fog_cover * fog_cover * fog_cover) * density * stride));
        // Tops that face the light are bright, and the hollows between them are dim.
        float facing = max(0.14 + 0.25 * max(key.y, 0.0) - 0.8 * dot(billows.yz, side) + 0.6 * billows.x, 0.015) / (1.0 + max(under, 0.0));
        sums += taken * vec4(1.0, facing, along, along * along);
        clear -= taken;
    }
    sums /= sums.x;
    float middle = start + sums.z, spread = 1.6 * sqrt(max(sums.w - sums.z * sums.z, 0.0)) + 0.5 * stride + 0.1;
    float ahead = 0.8 + 2.5 * scatterPhase(dot(ray, onLightSide(key.y)), 0.55);
    float lit = sums.y * (0.2 + ahead * sunlit(key, from + ray * middle + vec3(0.0, 0.12, 0.0)));
    fragColor = vec4(lit, (1.0 - clear) * smoothstep(0.0, -0.015, ray.y), middle - spread, middle + spread + 0.3);
}
