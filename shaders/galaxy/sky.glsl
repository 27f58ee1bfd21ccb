// Things far beyond the galaxies, or far in front.
#include "camera.glsl"
#include "constants.glsl"
#include "hash.glsl"
#include "view.glsl"

// A random direction, as a point of the view. One that is behind the eye is mirrored to the front.
vec2 skyPoint(uint key) {
    vec2 chance = random2(key);
    float height = 2.0 * chance.x - 1.0;
    vec3 direction = vec3(sqrt(1.0 - height * height) * vec2(cos(TAU * chance.y), sin(TAU * chance.y)), height);
    vec4 clip = toClip(vec4(direction, 0.0));
    return clip.xy * sign(clip.w) / max(abs(clip.w), 0.01) * extent() / u_zoom_scale;
}
