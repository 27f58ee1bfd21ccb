// A streak that thins and dims from its head to its tail.

#stage vertex
// Each star is a white head, with a tail that takes the palette's colour.
#include "flight.glsl"
#include "line.glsl"

void main() {
    // They fade in a tenth at a time.
    float shown = clamp(10.0 * stars - float(10 * gl_InstanceID / STARS), 0.0, 1.0);
    if (shown == 0.0) {
        gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
        return;
    }
    Star star = starAt(gl_InstanceID);
    float exposure = streaks * (0.35 + 10.0 * speed()), nearness = 1.0 / (star.depth + 0.2);
    vec2 head = starPoint(star, 0.0), tail = starPoint(star, exposure);
    bool passed = any(greaterThan(abs(tail) * u_zoom_scale, extent()));
    vec3 tint = shown * mix(shade(star.tint), vec3(1.0), themed(0.16, 0.0));
    float radius = (0.0011 + 0.003 * star.brightness) * nearness;
    drawSegment(tail, head, Pen(tint * star.brightness * 9.0 * nearness * smoothstep(0.0, 0.06, star.depth), radius, 0.0));
    if (passed) gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
}

#stage fragment
#include "line-shape.glsl"
#include "overlay.glsl"

void main() {
    float along = clamp((linePlace.y + 1.0) / (linePlace.y - linePlace.z + 1.0), 0.0, 1.0);
    vec2 away = vec2(linePlace.x, max(linePlace.z, 0.0));
    float body = max(1.0 - dot(away, away), 0.0), fade = along * along * along;
    float white = fade * fade * fade * max(lineLight.r, max(lineLight.g, lineLight.b));
    fragColor = overlay(body * body * (fade * lineLight + 0.5 * body * white));
}
