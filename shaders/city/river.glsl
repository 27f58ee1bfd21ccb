// A strip of quads that follows the river.
#include "air.glsl"

#stage vertex
flat out vec3 origin;
out vec3 sight;

const float PIECE = 1.25;

// `aside` is how far this corner is to the right of the river's middle.
void followRiver(int piece, float aside) {
    setScene();
    float z = PIECE * (floor(eye.z / PIECE) + float(piece) + 0.5 + 0.5 * quadCorner().y);
    vec3 point = vec3(riverMiddle(z) + aside, 0.0, z);
    origin = eye;
    sight = point - eye;
    gl_Position = throughCamera(point);
}

#stage fragment
#include "flight.glsl"

flat in vec3 origin;
in vec3 sight;

// Adds the haze, and fades out the strip's far end.
vec4 stripLayer(vec3 light, float cover) {
    float range = length(sight.xz);
    return layer(mix(hazeLight(sight.y / range), light, clearness(range)), cover * fadeOut(36.0, 48.0, sight.z));
}
