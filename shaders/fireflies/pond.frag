// The wood again, mirrored in the far shore.
#include "wood.glsl"

#stage vertex
#include "dusk.glsl"

out vec2 place;
flat out vec2 middle;
flat out vec3 beamHue;
flat out float shore, zoom;

void main() {
    beamHue = beamLight();
    shore = shoreLevel();
    zoom = texelFetch(paintedZoom, ivec2(0), 0).r;
    middle = gaze();
    place = canvasCorner(quadCorner());
    place.y = min(place.y, shore);
    gl_Position = clipPosition(place - middle);
}

#stage fragment
#include "noise.glsl"
#include "sight.glsl"

in vec2 place;
flat in vec2 middle;
flat in vec3 beamHue;
flat in float shore, zoom;

vec4 airAt(vec2 point) { return texture(air, 0.5 + 0.5 * clipPosition(point - middle).xy); }

void main() {
    float below = shore - place.y;
    vec2 water = vec2(2.0 * place.x, 26.0) / (below + 0.6);
    float ripple = noise(water + vec2(0.2, 0.5) * now()) - 0.5;
    vec2 mirrored = vec2(place.x, shore + below) + vec2(0.02, 0.07) * ripple * sqrt(max(below, 0.0));
    vec3 reflected = woodLight(texture(canvas, canvasUv(zoom * mirrored)).rgb, airAt(mirrored), beamHue);
    vec4 painted = texture(canvas, canvasUv(zoom * place));
    fragColor = vec4(woodLight(painted.rgb, airAt(place), beamHue) + reflected * (1.0 - painted.a) * 0.8 / (1.0 + 1.5 * below), 1.0);
}
