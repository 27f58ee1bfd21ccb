// The glow round each contact, and last round the sonar.
#include "sprite.glsl"
#include "station.glsl"

void main() {
    if (gl_InstanceID > contacts) {
        gl_Position = NOWHERE;
        return;
    }
    aimLens();
    Contact contact = contactIn(gl_InstanceID);
    if (gl_InstanceID == contacts) contact = Contact(vec2(0.0), vec2(0.0), 0.0, 40.0, echoColour(), 0u);
    Projected seen = project(above(contact.place, gl_InstanceID == contacts ? SONAR_HEIGHT : groundAt(contact.place) + 0.2));
    vec3 light = contact.colour * contact.strength * 0.35 / (1.0 + 25.0 * max(contact.age, 0.0));
    drawSprite(seen.point, (gl_InstanceID == contacts ? 0.13 : 0.3) * seen.scale, 0.0, light);
    if (seen.scale * lens.focus > lens.power && gl_InstanceID < contacts) gl_Position = NOWHERE;
}
