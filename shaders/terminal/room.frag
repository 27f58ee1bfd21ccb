// The picture of the room, with each light in its colour, and with what moves behind its two panes of glass.

#stage vertex
#include "inks.glsl"
#include "noise.glsl"
#include "pan.glsl"

out vec4 places;
flat out vec3 lampColour, tubeColour, nightColour;

void main() {
    vec2 corner = quadCorner();
    places = vec4(picturePlace(fixedPoint(corner)), 0.5 + 0.5 * corner);
    lampColour = 3.0 * inkOf(LAMP);
    tubeColour = inkOf(PHOSPHOR) * (0.8 + 0.4 * noise(0.8 * now()));
    nightColour = 0.6 * inkOf(NIGHT);
    gl_Position = vec4(corner, 0.0, 1.0);
}

#stage fragment
in vec4 places;
flat in vec3 lampColour, tubeColour, nightColour;

void main() {
    vec3 lamp = textureLod(lampLit, places.xy, 0.0).rgb, other = textureLod(otherLit, places.xy, 0.0).rgb;
    vec3 behind = textureLod(behindGlass, places.zw, 0.0).rgb;
    other *= other;
    fragColor = vec4(lamp * lamp * lampColour + other.r * tubeColour + other.g * nightColour + other.b * behind * behind, 1.0);
}
