// The dark panel and the turned metal round each instrument, lit from above and from below.

#stage vertex
#include "flight.glsl"
#include "lens-screen.glsl"

flat out vec3 sky, ground, signal;

void main() {
    aimLens();
    coverScreen();
    sky = skyColour();
    ground = groundColour();
    signal = signalColour();
}

#stage fragment
#include "band.glsl"
#include "finish.glsl"
#include "layout.glsl"
#include "lens-plane.glsl"

flat in vec3 sky, ground, signal;

const float BANK_SCALE = 1.9, TAPE_CORNER = 0.7;

// The distance outside the nearest bezel, and the way out from it.
vec3 nearestBezel(vec2 place) {
    vec2 p = inRow(place), fromDial = vec2(abs(p.x) - DIAL_PLACE, p.y), fromTape = vec2(abs(p.x) - TAPE_PLACE, p.y);
    vec2 past = max(abs(fromTape) - TAPE + TAPE_CORNER, 0.0) * sign(fromTape), mirror = vec2(sign(p.x), 1.0);
    vec3 nearest = vec3(p, length(p) - WINDOW - BANK_SCALE);
    vec3 dial = vec3(fromDial * mirror, length(fromDial) - DIAL), tape = vec3(past * mirror, 1.8 * (length(past) - TAPE_CORNER));
    nearest = dials && dial.z < nearest.z ? dial : nearest;
    nearest = tapes && tape.z < nearest.z ? tape : nearest;
    return vec3(inRow(nearest.xy) / (length(nearest.xy) + 1e-4), nearest.z);
}

// A rounded ring that catches a lamp above and the glow of the cabin below.
vec3 metal(vec2 outward, float across) {
    vec2 tilt = outward * clamp(across, -1.0, 1.0) + 0.5 * ray.xy;
    float above = max(dot(tilt, vec2(-0.45, 0.8)), 0.0), below = max(dot(tilt, vec2(0.5, -0.8)), 0.0);
    above *= above;
    below *= below;
    return 0.002 * sky + mix(sky, vec3(1.0), 0.35) * (0.03 * above + 0.9 * above * above * above) + ground * 0.3 * below * below;
}

void main() {
    Spot spot = wallSpot();
    vec3 bezel = nearestBezel(spot.place);
    float blur = 1.2 * spot.blur, outside = bezel.z, radius = length(spot.place);

    vec3 lamp = mix(ground, sky, smoothstep(-12.0, 8.0, spot.place.y));
    vec3 face = sky * 0.014 / (1.0 + 1.5 * outside * outside), panel = lamp * 0.007 * smoothstep(0.8, 2.0, outside) / (1.0 + 0.12 * outside * outside);
    vec3 light = outside < 0.3 ? face * clamp(1.0 - 3.3 * outside, 0.0, 1.0) : panel;
    light += metal(bezel.xy, 2.2 * (outside - 0.45)) * band(outside - 0.45, 0.45, blur);
    light += metal(spot.place / (radius + 1e-4), -1.0) * band(radius - WINDOW - 0.08, 0.08, blur);
    // The readouts light their own windows.
    vec2 fromReadout = abs(inRow(spot.place)) - vec2(TAPE_PLACE + 0.4, 0.0);
    float spill = float(tapes) / (1.0 + 0.16 * dot(fromReadout, fromReadout));
    light += signal * 0.05 * spill * spill * spill;
    fragColor = finish(light);
}
