// The swell and the grid that floats on it, which both roll towards the eye. For a vertex shader.
#include "bay.glsl"

const float CELL = 0.4, SPEED = 0.3;
// Each wave's radians a unit along x and z, its radians a second, and its height.
const vec4 WAVES[] = vec4[](vec4(0.42, 0.8, 0.5, 0.11), vec4(-0.75, 0.5, 0.43, 0.085), vec4(0.25, -1.7, -0.75, 0.025), vec4(1.7, 1.3, 0.7, 0.018));

float travelled() { return SPEED * now(); }

// The height of the water, and its slope along x and z. It is calm in the distance, where the mesh is coarse.
vec3 swellAt(vec2 place) {
    vec3 sum = vec3(0.0);
    for (int index = 0; index < WAVES.length(); index++) {
        vec4 wave = WAVES[index];
        float phase = dot(wave.xy, place) - wave.z * now() + 90.0 * u_seed * float(index + 1);
        sum += wave.w * vec3(sin(phase), wave.xy * cos(phase));
    }
    return sum * waves / (1.0 + 0.004 * place.y * place.y);
}

// The radius of the defocus at a depth, in the view's units.
float defocusAt(float depth) { return 0.06 * max(focus / depth - 1.0, 0.0); }

// Broad pulses of another colour run in from the horizon.
vec3 neonAt(vec2 place) {
    float pulse = smoothstep(0.2, 0.8, sin(0.42 * place.y + 1.3 * sin(0.3 * place.x + 50.0 * u_seed) - 0.45 * now()));
    return mix(inkAt(0), 0.9 * inkAt(3), pulse);
}
