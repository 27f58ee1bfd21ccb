// The glow round each contact, and last round the ship.
#include "sprite.glsl"
#include "station.glsl"

void main() {
    if (gl_InstanceID > contacts) {
        gl_Position = NOWHERE;
        return;
    }
    aimLens();
    Contact contact = contactIn(gl_InstanceID);
    if (gl_InstanceID == contacts) contact = Contact(vec2(0.0), vec2(0.0), 0.2, 1.0, echoColour(), 0u);
    Projected seen = project(vec3(contact.place.x, 0.0, -contact.place.y));
    vec3 light = contact.colour * contact.strength * 0.35 / (1.0 + 25.0 * max(contact.age, 0.0));
    drawSprite(seen.point, 0.6 * seen.scale, 0.0, light);
    if (seen.scale > lens.power) gl_Position = NOWHERE;
}
