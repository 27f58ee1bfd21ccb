// The snow that the bubble rests in. It is sharp at the crest, where the lamp shines through it, and blurs towards the eye.

#stage vertex
#include "grid-point.glsl"
#include "stage.glsl"

// Along the crest, and under it.
out vec2 place;
flat out vec3 warm, cold, dusk;

void main() {
    warm = warmHue();
    cold = coldHue();
    dusk = duskHue();
    vec2 edge = extent() / u_zoom_scale, corner = stagePlace(edge * vec2(2.0 * gridPoint().x - 1.0, -1.0));
    float crest = crestAt(corner.x), height = mix(min(corner.y, crest), crest + 0.08, gridPoint().y);
    place = vec2(corner.x, crest - height);
    gl_Position = clipPosition(stagePoint(vec2(corner.x, height)));
}

#stage fragment
#include "noise.glsl"
#include "stage.glsl"

in vec2 place;
flat in vec3 warm, cold, dusk;

void main() {
    float pixel = pixelSize() * viewSize(), blur = pixel + 0.06 * max(place.y - 0.1, 0.0) + 0.006 * max(abs(place.x) - 1.2, 0.0);
    vec4 grain = textureLod(grains, place * vec2(1.15, -1.3), log2(blur * float(textureSize(grains, 0).x)));
    float lumps = noise(vec2(7.0, 13.0) * place + 50.0 * u_seed), depth = place.y + 0.05 * (grain.z - 0.6) + 0.07 * (lumps - 0.5);
    float top = max(2.0 * grain.y - 0.9, 0.0), through = bell(7.0 * depth), behind = bell(0.55 * (place.x - lamp.x));
    // The bubble shades the snow in front of it, but for the light that its frost passes on.
    float shade = bell(vec2(1.3, 2.0) * (place + vec2(lamp.x * place.y, 0.0)));
    vec3 light = (0.11 * cold + 0.1 * dusk + 0.02) * (0.5 + 0.5 * grain.z + 0.6 * lumps + 0.6 * top) * (0.15 + bell(1.9 * depth)) * (1.0 - 0.4 * shade);
    light += (warm + 0.05) * behind * (through * (0.6 + 6.0 * grain.w * grain.w + 2.0 * top * top) + (0.25 + top) * lumps * lumps * bell(1.5 * depth) * (1.0 - shade));
    float cover = smoothstep(-blur, blur, depth);
    fragColor = cover * vec4(cover * light, 1.0);
}
