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
    hazeColour = airAlong(sight);
    gl_Position = throughCamera(point);
}

#stage fragment
#include "flight.glsl"
#include "shadow-map.glsl"

flat in vec3 origin;
in vec3 sight;

float sunlitHere() { return sunlitShare(origin.xz + sight.xz - shadowMapCorner(origin), 0.0); }

// Adds the haze, and fades out the strip's far end.
vec4 stripLayer(vec3 light, float cover) {
    return vec4(mix(hazeColour, light, clearness(length(sight.xz))), 1.0) * cover * fadeOut(36.0, 48.0, sight.z);
}
