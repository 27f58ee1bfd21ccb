// Pans over the still, picks the palette's colours, and runs the pulses along its traces.

#stage vertex
#include "natural-hue.glsl"
#include "roles.glsl"

out vec2 place;
// The colours of the solder mask, of gold and of white light.
flat out mat3 inks;
flat out vec3 pulse;

// The share of the still's width that shows.
const float SHOWN = 0.8;

void coverScreen() {
    float share = min(SHOWN * texelFetch(drawnZoom, ivec2(0), 0).r / u_zoom_scale, 1.0) * (1.0 - 0.1 * pan.z);
    place = 0.5 + 0.5 * (share * quadCorner() + (1.0 - share) * pan.xy);
    inks[0] = themed(naturalHue(vec3(0.004, 1.0, 0.3), 0.9), accentHue() * accentHue());
    inks[1] = themed(naturalHue(vec3(1.0, 0.6, 0.14), 0.95), secondAccentHue());
    inks[2] = themed(vec3(1.0), foregroundHue());
    pulse = themed(naturalHue(vec3(0.7, 1.0, 0.1), 0.9), secondAccentHue());
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "view.glsl"

in vec2 place;
flat in mat3 inks;
flat in vec3 pulse;

// Seconds between pulses on one trace, and the share of that which a trail takes.
const float PERIOD = 11.0, TAIL = 0.24;

vec3 pulseLight() {
    vec4 wire = textureLod(signal, place, 0.0);
    vec2 diamond = wire.xy - 0.5;
    float phase = (diamond.y < 0.0 ? -0.25 : 0.25) * (1.0 - diamond.x / (abs(diamond.x) + abs(diamond.y) + 1e-4));
    float behind = fract(now() / PERIOD - phase);
    float tail = max(1.0 - behind / (TAIL * trails), 0.0), heat = tail * tail * tail;
    // As the traffic thins, the traces fade out in a random order.
    float current = min(90.0 * behind, 1.0) * (heat + 9.0 * heat * heat * heat) * clamp(8.0 * traffic - 7.0 * wire.a, 0.0, 1.0);
    return current * wire.z * wire.z * mix(inks[0], pulse, min(2.0 * wire.z, 1.0));
}
