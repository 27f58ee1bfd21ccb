// The painted land, for the passes that show it and its reflection.
#include "shore.glsl"

#stage vertex
#include "night.glsl"

out vec2 place;
flat out vec2 middle;
flat out mat3 hues;  // of the aurora on the snow, the haze, and the moon on the snow
flat out float zoom;

// Draws a corner at this point, and hands on the light that falls on the land.
void showLand(vec2 point) {
    SkyLight sky = nightSky();
    vec3 glow = activity * hemHue(), ambient = ambientLight(sky);
    hues[0] = 0.07 * twilight(0.05, 0.15) + 2.2 * ambient + (0.085 + 0.02 * sin(0.21 * now())) * glow + 0.02;
    hues[1] = 0.55 * sky.horizon + 0.02 * glow + 0.06 * sky.lowGlow;
    hues[2] = 1.3 * sky.moonlight + 0.5 * sky.glow + 0.3 * sky.lowGlow;
    zoom = texelFetch(paintedZoom, ivec2(0), 0).r;
    place = point;
    middle = gaze();
    gl_Position = clipPosition(place - middle);
}

#stage fragment
in vec2 place;
flat in mat3 hues;
flat in float zoom;

// The light of the land at a point, and how much of the sky it hides.
vec4 landAt(vec2 point) {
    vec4 painted = texture(canvas, canvasUv(zoom * point));
    return vec4(hues * vec3(painted.r * painted.r, painted.g, painted.b * painted.b), painted.a);
}
