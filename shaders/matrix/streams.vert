// One quad for the whole of a drop's trail, and one for its reflection.
#include "mirror.glsl"
#include "rain.glsl"

// Across the stream, and the height above the floor.
out vec2 place;
// The head's height, the trail's length, the blur, and 1 in the mirror.
flat out vec4 stream;
flat out vec3 colour;
flat out uint key;

const float HALF_WIDTH = 0.42;

void main() {
    aimLens();
    Drop drop = dropIn(gl_InstanceID / 2);
    bool mirrored = gl_InstanceID % 2 == 0;
    float bottom = max(floor(drop.head), 0.0);
    float top = max(bottom, min(drop.head + drop.trail, mirrored ? REFLECTED_HEIGHT : 1e4));

    vec2 corner = quadCorner();
    place = vec2(drop.strength > 0.0 ? corner.x * HALF_WIDTH : 0.0, corner.y < 0.0 ? bottom : top);
    stream = vec4(drop.head, drop.trail, length(blurAt(depthOf(drop.foot))), mirrored);
    colour = drop.colour * drop.strength;
    key = drop.key;
    gl_Position = throughLens(drop.foot + vec3(place.x, mirrored ? -place.y : place.y, 0.0));
}
