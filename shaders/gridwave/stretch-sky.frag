// The sky is soft, so it is drawn small. This stretches and dithers it.

#stage vertex
#include "sky-quads.glsl"

out vec2 place;

void main() {
    setScene();
    gl_Position = inSky(skyCorner());
    place = 0.5 + 0.5 * gl_Position.xy / gl_Position.w;
}

#stage fragment
#include "finish.glsl"

in vec2 place;

void main() { fragColor = vec4(textureLod(sky, place, 0.0).rgb + dither(), 1.0); }
