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

// The km by which the fog's top rises and falls.
float heave() { return 0.05 + 0.25 * fog_top * fog_cover; }

float tileKm() { return 3.0 + 5.0 * fog_top; }

// The height of the fog's top round 0, its slope, and how much fog the place has. The layers of noise lean different
// ways, so that together they have no upright streaks.
vec4 billowsAt(vec3 place, float lod) {
    vec2 uv = (place.xz + WIND * now() + vec2(0.2, 0.5) * place.y) / tileKm();
    vec4 billows = textureLod(wisps, uv, lod) - 0.5;
#if LEVEL > 1
    billows += vec4(0.24, 0.5, 0.5, 0.2) * (textureLod(wisps, 3.3 * uv - vec2(0.5, 0.4) * place.y - 0.0004 * now(), lod + 1.7) - 0.5);
#endif
    return billows;
}

// How far a place is under the fog's top, in heaves.
float depthIn(vec3 place, vec4 billows) { return (fog_top - place.y) / heave() + 2.0 * billows.x + billows.a; }

void main() {
    vec3 from = eye(), ray = normalize(cameraAxes() * vec3(viewPoint(gl_FragCoord.xy), focal()));
    vec2 key = readLighting().key, side = lightSide();
    // Only the stretch of the ray that the top can reach is sampled.
    float fall = max(-ray.y, 0.004), start = clamp((from.y - fog_top - 0.9 * heave()) / fall, 0.3, FARTHEST);
    float span = clamp((from.y - max(fog_top - 1.5 * heave(), 0.0)) / fall, start, start + 9.0) - start + 0.01;
    // The noise is blurred to suit the pixel or the step, whichever is coarser.
    float blurKm = max(0.3 * (start + 0.4 * span) * pixelSize() / sqrt(fall), 0.12 * span / float(FOG_STEPS));
    float lod = max(log2(blurKm / tileKm() * float(textureSize(wisps, 0).x)), 0.0);

    float clear = 1.0, along = 0.0;
    vec4 sums = 1e-4 * vec4(1.0, 0.15, 0.0, 0.0);
    for (int i = 0; i < keepRolled(FOG_STEPS, wisps); i++) {
        vec3 place = from + vec3(ray.x, -fall, ray.z) * (start + along);
        vec4 billows = billowsAt(place, lod);
        float depth = depthIn(place, billows), done = float(i + 1) / float(FOG_STEPS);
        // Steps close in on the top, so that it shows no slices. They lengthen towards the last, to cover the stretch.
        float stride = max(-depth * heave() / (fall + 0.25), mix(0.25 / float(FOG_STEPS), 1.0, pow(done, 7.0)) * max(span - along, 0.01));
        float density = smoothstep(0.0, 0.5, depth) * smoothstep(0.0, 0.5, billows.a + 0.9 * billows.x + 0.7 * fog_cover);
        float taken = clear * (1.0 - exp(-fog * FOG * (0.04 + fog_cover * fog_cover * fog_cover) * density * stride));
        // Tops that face the light are bright, and the hollows between them are dim.
        float facing = max(0.15 + 0.25 * max(key.y, 0.0) - 0.7 * dot(billows.yz, side) + 0.45 * billows.x, 0.02);
        sums += taken * vec4(1.0, facing, along, along * along);
        clear -= taken;
        along += stride;
    }
    sums /= sums.x;
    float middle = start + sums.z, spread = 1.6 * sqrt(max(sums.w - sums.z * sums.z, 0.0)) + 0.05 * span + 0.1;
    vec3 place = from + ray * middle, source = onLightSide(key.y);
    float shining = (0.8 + 2.5 * scatterPhase(dot(ray, source), 0.55)) * sunlit(key, place + vec3(0.0, 0.12, 0.0));
#if LEVEL > 1
    // Billows shade each other.
    float buried = 0.0;
    for (float reach = 0.15; reach < 1.0; reach *= 3.0)
        buried += max(depthIn(place + reach * source, billowsAt(place + reach * source, lod + 1.0)), 0.0);
    shining *= 1.4 / (1.0 + 1.6 * fog_cover * buried);
#endif
    fragColor = vec4(sums.y * (0.2 + shining), (1.0 - clear) * smoothstep(0.0, 0.015 + 0.005 / flight_height, -ray.y), middle - spread, middle + spread + 0.3);
}
