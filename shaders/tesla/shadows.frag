// The shadow of each electrode on the floor: dark round its foot, and drawn out away from the coil.

#stage vertex
#include "apparatus.glsl"

// Metres from the foot: away from the coil, and sideways.
out vec2 place;

void main() {
    setLens();
    vec2 foot = electrodeAt(gl_InstanceID).xz, outward = normalize(foot);
    place = quadCorner() * vec2(1.3, 0.5) + vec2(0.8, 0.0);
    vec2 spot = foot + place.x * outward + place.y * vec2(-outward.y, outward.x);
    gl_Position = gl_InstanceID < electrodes ? throughLens(vec3(spot.x, 0.0, spot.y)) : NOWHERE;
}

#stage fragment
in vec2 place;

void main() {
    float contact = 1.0 - smoothstep(0.12, 0.45, length(place));
    float drawnOut = step(0.0, place.x) * (1.0 - smoothstep(0.0, 2.1, place.x)) * (1.0 - smoothstep(0.05, 0.22, abs(place.y)));
    fragColor = vec4(0.0, 0.0, 0.0, max(0.92 * contact, 0.8 * drawnOut));
}
