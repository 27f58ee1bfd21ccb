// Follows a star's orbit through the encounter, for each place in each disc, and keeps how far it ends up from that
// place. It starts afresh in each frame, so the picture depends on the time alone.
#include "galaxy.glsl"

const float START = -2.6;
// The radius of a galaxy's core, within which its pull fades.
const float CORE = 0.4;

vec3 pull(vec3 offset) {
    float nearness = inversesqrt(dot(offset, offset) + CORE * CORE);
    return offset * nearness * nearness * nearness;
}

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution * vec2(2.0, 1.0);
    int which = int(place.x);
    Galaxy self = galaxy(which);
    vec2 point = (2.0 * fract(place) - 1.0) * EDGE;
    float otherMass = which == 0 ? 0.38 : 0.36, side = which == 0 ? 1.0 : -1.0;

    // Back along the undisturbed orbit, and then forwards with the other galaxy's pull.
    float turnRate = pow(dot(point, point) + CORE * CORE, -0.75), stride = (encounter - START) / float(TIDE_STEPS);
    vec3 star = vec3(rotate(-turnRate * (encounter - START)) * point, 0.0), velocity = turnRate * vec3(-star.y, star.x, 0.0);
    for (int index = 0; index < TIDE_STEPS * int(companion); index++) {
        float time = START + stride * (float(index) + 0.5);
        vec3 other = side * separation(time) * self.axes / max(self.size, 0.01);
        star += 0.5 * stride * velocity;
        velocity += stride * (otherMass * smoothstep(START, -1.0, time) * (pull(other - star) - pull(other)) - pull(star));
        star += 0.5 * stride * velocity;
    }
    fragColor = vec4(companion * smoothstep(0.1, 0.55, length(point)) * (star - vec3(point, 0.0)), 0.0);
}
