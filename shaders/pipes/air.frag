// The haze behind the pipes, with the shafts that their shadows cut in the lamp's beam.

#stage vertex
#include "stage.glsl"

// In the lamp's axes.
out vec3 ray;
flat out vec3 eye;

void main() {
    setCamera();
    mat3 axes = lampAxes();
    ray = lensRay(quadCorner() * extent() / u_zoom_scale) * axes;
    eye = lens.eye * axes;
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "lamplight.glsl"

in vec3 ray;
flat in vec3 eye;

void main() {
    // The samples lie in planes that hold the lamp's direction, which draws each shadow out into a straight shaft.
    float lit = 0.0, slope = 1.0 / max(abs(ray.y), 0.2);
    for (int index = 0; index < AIR_SAMPLES; index++) {
        lit += unshadowed(eye + ray * slope * (abs(eye.y) - 1.45 + 3.6 * (float(index) + 0.5) / float(AIR_SAMPLES)));
    }
    vec3 place = eye + ray * slope * abs(eye.y);
    float streaks = textureLod(mist, vec2(0.07, 0.003) * place.xz + vec2(0.002, 0.003) * now(), 0.0).x;
#if FINE_SHAFTS
    streaks += 0.3 * (textureLod(mist, vec2(0.31, 0.006) * place.xz - vec2(0.004, 0.002) * now(), 0.0).y - 0.5);
#endif
    lit = (0.06 + lit / float(AIR_SAMPLES)) * (0.15 + 1.9 * smoothstep(0.3, 0.8, streaks)) *
            mistiness * hazeStrength(eye + length(eye) * normalize(ray));
    vec3 cool = texelFetch(inks, ivec2(1, 0), 0).rgb;
    fragColor = vec4(cool * (0.001 + 0.04 * lit) + 0.008 * lit * lit * sqrt(cool), 1.0);
}
