// The ring that carries the scale of degrees, in sections.
#include "station.glsl"

out vec2 place;
out vec2 blurs;
flat out vec3 colour;

const float SECTIONS = 48.0;

void main() {
    aimLens();
    vec2 corner = 0.5 + 0.5 * quadCorner();
    place = (RADIUS + mix(-0.15, 2.05, corner.y)) * towards((float(gl_InstanceID) + corner.x) / SECTIONS);
    vec3 point = vec3(place.x, 0.0, -place.y);
    blurs = blurAt(depthOf(point));
    colour = mix(echoColour(), vec3(1.0), 0.1);
    gl_Position = throughLens(point);
}
