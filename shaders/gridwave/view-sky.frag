// Shows `sky` above the horizon.

#stage vertex
#include "bay.glsl"

// Across `sky`, and above the horizon.
out vec2 place;

void main() {
    aimLens();
    vec2 point = quadCorner() * extent() / u_zoom_scale;
    if (point.y < 0.0) point.y = lensShift.y - 0.04;
    place = (point - lensShift) / focal_length;
    place.x = (place.x - skySpan().x) / skySpan().y;
    gl_Position = clipPosition(point);
}

#stage fragment
#include "bay.glsl"

in vec2 place;

void main() { fragColor = vec4(unpacked8(textureLod(sky, vec2(place.x, skyRow(place.y)), 0.0).rgb), 1.0); }
