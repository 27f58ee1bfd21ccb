// The jets as jets.frag left them. For vertex shaders.
#include "evening.glsl"
#include "hash.glsl"
#include "music.glsl"
#include "project.glsl"

struct Jet {
    vec3 foot, lamp;
    // Of the water, of the spray that lingers after it, and the recent average, which follows a beat too slowly to flash.
    float height, sprayHeight, meanHeight;
};

Jet jetOf(int band) {
    vec4 shape = texelFetch(jets, ivec2(band, 0), 0), light = texelFetch(jets, ivec2(band, 1), 0);
    return Jet(vec3(shape.x, 0.0, shape.y), light.rgb, shape.z, shape.w, light.w);
}

// How far the breeze has carried water sideways at this height.
float lean(float height) { return (0.02 + 0.015 * sin(0.13 * now())) * height * height; }
