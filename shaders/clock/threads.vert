// A glyph is written with a broad nib whose every point leaves a thread, so strokes swell and narrow as in calligraphy.
// When the minute changes, the threads cross to the new glyph one after another.
#include "curve.glsl"
#include "face.glsl"
#include "falloff.glsl"
#include "hash.glsl"

const float ALL_RADII = 0.059;  // of the threads together, so that a stroke is as bright at every level of detail
const vec2 NIB = vec2(0.062, 0.027);  // from its middle to its edge

// From 0 to 1, as one place on one thread leaves the old glyph for the new.
float crossing(float across, float along) {
    return smoothstep(0.0, 0.6, secondOfMinute() / CHANGE_SECONDS - 0.125 * (across + 1.0) - 0.15 * along);
}

// The air that the threads float in.
vec2 draught(vec2 point, float across) {
    return sin(vec2(5.0, 6.0) * point.yx + vec2(2.1, -1.7) * across + vec2(0.43, 0.37) * now());
}

void main() {
    int index = gl_InstanceID / (NIB_THREADS * GLYPH_PIECES), thread = gl_InstanceID / GLYPH_PIECES % NIB_THREADS, piece = gl_InstanceID % GLYPH_PIECES;
    float across = 2.0 * float(thread) / float(NIB_THREADS - 1) - 1.0, along = (float(piece) + lineEnd()) / float(GLYPH_PIECES);
    Slot before = slotBefore(index), slot = slotNow(index);
    int end = 2 * piece + int(lineEnd());
    float crossed = crossing(across, along), flight = before.glyph == slot.glyph ? 0.0 : 4.0 * crossed * (1.0 - crossed);

    vec4 pen = mix(penAt(before, end), penAt(slot, end), crossed);
    float stir = 0.005 + 0.07 * flight;
    vec2 point = pen.xy + slot.size * (across * weight * NIB + stir * draught(pen.xy, across));
    // Where the pen runs along its nib the threads crowd together, and each must give less light.
    float spacing = abs(dot(headingOf(pen.zw), normalize(vec2(NIB.y, -NIB.x))));

    vec2 chance = random2(seedKey() + uint(NIB_THREADS * index + thread));
    float glint = bell(4.0 * sin(dot(point, vec2(1.3, 2.2)) + 6.3 * chance.x - (0.15 + 0.2 * chance.y) * now()));
    float sheen = bell(2.5 * sin(dot(point, vec2(0.9, -1.1)) + 0.35 * across - 0.16 * now()));
    float strength = 0.55 + 1.6 * across * across * across * across + 4.0 * glint + 3.0 * sheen;
    vec3 light = (hueOnFace(point + 0.25 * across) + 0.03) * strength * mix(0.3 + 0.7 * spacing, 0.7, flight);

    float shown = mix(before.shown, slot.shown, crossed), radius = ALL_RADII / float(NIB_THREADS) * sqrt(weight) * slot.size * faceScale();
    // The draught bends a thread, so it also turns its heading.
    vec2 next = pen.xy + 0.01 * pen.zw, ahead = next + slot.size * (across * weight * NIB + stir * draught(next, across));
    drawSmoothCurve(inView(point), inView(ahead), Pen(shown * light, radius, 0.0));
}
