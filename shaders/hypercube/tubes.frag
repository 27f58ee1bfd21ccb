// A white-hot thread of gas in a coloured tube, whose walls catch the light.

#stage vertex
// The edges, as glass tubes.
#include "line.glsl"
#include "tesseract.glsl"

out float sharpness;

void main() {
    aim();
    vec4 here = edgeEnd(gl_InstanceID, lineEnd(), 0.0);
    Projected from = project(shadowOf(edgeEnd(gl_InstanceID, 0.0, 0.0))), to = project(shadowOf(edgeEnd(gl_InstanceID, 1.0, 0.0)));
    Projected end = project(shadowOf(here));
    float radius = 0.024 * thickness * end.scale * swell(here);
    sharpness = radius / length(vec3(radius, 2.0 * end.blur, 3.0 * pixelSize()));
    drawSegment(from.point, to.point, Pen(hueAt(here) * 7.0 * end.scale * end.scale, radius, end.blur));
}

#stage fragment
#include "falloff.glsl"
#include "line-shape.glsl"
#include "overlay.glsl"

in float sharpness;

void main() {
    float across = abs(linePlace.x), inside = 1.0 - smoothstep(0.8 * sharpness, 1.0, across);
    float thread = sharpness * bell(3.2 * sharpness * across), wall = 0.3 + 0.5 * across * across;
    vec3 white = vec3(max(lineLight.r, max(lineLight.g, lineLight.b)));
    fragColor = overlay((lineLight * (wall + 2.5 * thread) + 2.2 * white * thread * thread) * inside * lineEnds());
}
