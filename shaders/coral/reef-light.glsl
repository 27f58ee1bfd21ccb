// How everything on the reef is lit: by the sun through the waves, by the water, and by a lamp beside the camera,
// which brings out the reds that water takes away. For fragment shaders.
#include "sun-shadow.glsl"
#include "underwater.glsl"

// `open` is the share of the sky that a point sees.
vec3 reefLight(vec3 normal, vec3 inShadow, float open) {
    float lit = max(0.12 + 0.88 * dot(normal, normalize(sun)), 0.0) * unshadowed(shadows, inShadow);
    vec3 toLamp = normalize(vec3(-0.8 * sign(sun.x), 0.8, 0.7));
    float lamp = max(dot(normal, toLamp), 0.0) * min(saver_focus * gl_FragCoord.w, 1.0);
    vec3 direct = sunlight * (lit * (1.15 + 1.5 * causticsAt(vec2(0.0))) * (0.3 + 0.7 * open) + 0.26 * lamp * open);
    return direct + 0.22 * skylight * open * (0.7 + 0.6 * normal.y);
}
