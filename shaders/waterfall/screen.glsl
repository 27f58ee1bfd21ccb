// For a pass that draws the painting, or part of it, in the light of the hour.
#include "gorge.glsl"

#stage vertex
#include "hour.glsl"

out vec2 place, painting, screen;
flat out vec3 ambient, direct;

// Covers what is on the screen of a box of the painting.
void coverBox(vec2 low, vec2 high) {
    mat2x3 light = gorgeLight();
    ambient = light[0];
    direct = light[1];
    place = clamp(canvasCorner(quadCorner()), low, high);
    painting = place * texelFetch(paintedZoom, ivec2(0), 0).r;
    gl_Position = clipPosition(place - gaze());
    screen = 0.5 + 0.5 * gl_Position.xy;
}

void coverScreen() { coverBox(vec2(-1e3), vec2(1e3)); }

#stage fragment
in vec2 place, painting, screen;
flat in vec3 ambient, direct;

// The buffers `air`, `heavens` and `view` hold light up to 2 in 8 bits.
vec3 encoded(vec3 light) { return sqrt(0.5 * light); }
vec3 decoded(vec3 texel) { return 2.0 * texel * texel; }

// A surface's light through the spray, which is a texel of `air`.
vec3 throughSpray(vec3 light, vec4 spray, float share) { return light * (1.0 - share * spray.a) + share * decoded(spray.rgb); }
