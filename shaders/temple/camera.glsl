// An eye that glides along the hall.
#include "aspect.glsl"
#include "hall.glsl"

const float PACE = 0.3;
const float NEAR = 0.2;
const float FARTHEST = (float(ROWS) - 2.4) * BAY;  // where the haze hides everything

vec3 eye() { return vec3(eye_place, mod(PACE * now() + PERIOD * u_seed, PERIOD)); }
float power() { return focal_length * u_zoom_scale * (1.0 + 0.55 * wideness() + 0.35 * uprightness()); }

// Right, up and forward.
mat3 axes() {
    // A wide view turns less, or it would take in the rows behind the eye.
    vec2 angles = aim * vec2((1.0 - 0.4 * wideness()) * min(u_zoom_scale, 1.0), 1.0), s = sin(angles), c = cos(angles);
    return mat3(c.x, 0.0, -s.x, -s.x * s.y, c.y, -c.x * s.y, s.x * c.y, s.y, c.x * c.y);
}

vec3 rayThrough(vec2 corner) { return axes() * vec3(corner * extent() / power(), 1.0); }

vec4 seen(vec3 point) {
    vec3 local = (point - eye()) * axes();
    return vec4(local.xy * power() / extent(), local.z - 2.0 * NEAR, local.z);
}

// The bay of this instance. They come from near to far, so that little is drawn and then hidden.
ivec2 drawnBay(int instance) {
    int file = instance % FILES;
    return ivec2(file % 2 == 0 ? file / 2 : -1 - file / 2, bayAt(eye().xz).y + instance / FILES - 1);
}
