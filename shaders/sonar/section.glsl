// The scope is drawn as rings, in sections, so that each part pays only for what it shows.
#include "station.glsl"

out vec2 place;
out vec2 blurs;
flat out vec3 echo, deep;
flat out vec2 ship;

const int SECTIONS = 32;
// The face is a polygon, which must hold the whole of its circle.
const float FACE = RADIUS + 0.2;

void drawSection(float inner, float outer) {
    aimLens();
    ivec2 corner = ivec2(0.5 + 0.5 * quadCorner());
    place = (corner.y == 0 ? inner : outer) * towards(float((gl_InstanceID + corner.x) % SECTIONS) / float(SECTIONS));
    vec3 point = vec3(place.x, 0.0, -place.y);
    blurs = 1.2 * blurAt(depthOf(point));
    echo = echoColour();
    deep = deepColour();
    ship = 10.0 * vec2(wander(0.011), wander(0.0083));
    gl_Position = throughLens(point);
}
