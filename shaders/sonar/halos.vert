// The glow round each contact, and last round the ship.
#include "sprite.glsl"
#include "station.glsl"

void main() {
    aimLens();
    Contact contact = contactIn(gl_InstanceID);
    if (gl_InstanceID == CONTACTS) contact = Contact(vec2(0.0), vec2(0.0), 0.2, 1.0, echoColour(), 0u);
    vec4 seen = throughLens(vec3(contact.place.x, 0.0, -contact.place.y));
    vec3 light = sqrt(contact.colour) * contact.strength * 0.55 / (1.0 + 7.0 * max(contact.age, 0.0));
    drawSprite(seen.xy / seen.w * extent() / u_zoom_scale, 1.7 / seen.w, 0.0, light);
}
