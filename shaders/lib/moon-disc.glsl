// The moon's face, with its seas and its phase. Call it only for pixels on the disc.
#include "noise.glsl"
#include "sun-moon.glsl"

// How pale the ground is, from about 0.4 in the seas to 1, at a point of the disc with north at the top.
float moonGround(vec2 point) {
    // The centres and the radii of the larger seas, four at a time.
    const vec4 WEST_X = vec4(-0.24, -0.72, -0.56, -0.26), WEST_Y = vec4(0.55, 0.3, -0.02, -0.33);
    const vec4 EAST_X = vec4(0.27, 0.5, 0.81, 0.74), EAST_Y = vec4(0.46, 0.15, 0.3, -0.14);
    const vec4 WEST_SIZE = vec4(0.28, 0.27, 0.27, 0.2), EAST_SIZE = vec4(0.18, 0.21, 0.11, 0.15);
    const vec2 TYCHO = vec2(-0.14, -0.69);
    vec4 west = ((point.x - WEST_X) * (point.x - WEST_X) + (point.y - WEST_Y) * (point.y - WEST_Y)) / (WEST_SIZE * WEST_SIZE);
    vec4 east = ((point.x - EAST_X) * (point.x - EAST_X) + (point.y - EAST_Y) * (point.y - EAST_Y)) / (EAST_SIZE * EAST_SIZE);
    float rough = 0.6 * noise(6.0 * point) + 0.4 * noise(17.0 * point);
    float sea = smoothstep(0.2, 0.75, dot(1.0 / (1.0 + west * west) + 1.0 / (1.0 + east * east), vec4(0.85)) + 0.8 * (rough - 0.55));
    return mix(0.76 + 0.2 * rough, 0.36 + 0.16 * rough, sea) + 0.2 / (1.0 + 60.0 * dot(point - TYCHO, point - TYCHO));
}

// Its brightness from 0 to 1 at a point from sky-light.glsl's discPoint, for a phase of your own.
float moonFace(vec2 point, float blur, vec3 litSide, float tilt) {
    vec3 normal = vec3(point, sqrt(max(1.0 - dot(point, point), 0.0)));
    // Dust looks evenly lit right up to the limb, and darkens only near the edge of the night.
    float facing = dot(normal, litSide), lit = max(facing + 0.5 * blur, 0.0);
    lit = min(1.6 * lit / (lit + 0.6 * normal.z + 0.1 + blur), 1.0);
    float earthshine = 0.008 * (1.0 - litSide.z);
    vec2 upright = mat2(cos(tilt), sin(tilt), -sin(tilt), cos(tilt)) * point;
    // Within a day or so of new, it is lost in the sun's glare.
    return moonGround(upright) * (lit + earthshine) * smoothstep(-0.975, -0.935, litSide.z);
}

// The same for the real moon.
float moonFace(vec2 point, float blur) { return moonFace(point, blur, moonLitSide(), moonTilt()); }
