// One quad over the ball's window.
#include "flight.glsl"
#include "rotate.glsl"

out vec2 place;
out vec2 blurs;
flat out vec3 eye, sky, ground, signal;
// From the panel to the world: x is to the right of the aircraft's heading, y is up, and z is along it.
flat out mat3 gimbal;
flat out float heading;

void main() {
    aimLens();
    place = (WINDOW + 0.2) * quadCorner();
    blurs = blurAt(depthOf(vec3(place, 0.0)));
    eye = lens.eye;
    sky = skyColour();
    ground = groundColour();
    signal = signalColour();
    heading = headingAt(now());
    mat2 rolled = rotate(-radians(bank())), pitched = rotate(-radians(pitch()));
    gimbal = mat3(vec3(1.0, 0.0, 0.0), vec3(0.0, pitched[0]), vec3(0.0, pitched[1])) * mat3(rolled);
    gl_Position = throughLens(vec3(place, 0.0));
}
