// The sky once stars show.
#include "sky.glsl"

#stage vertex
void main() {
    coverHalf(1.0);
    lightClouds();
    if (!hasStars()) gl_Position = vec4(0.0);
}

#stage fragment
void main() {
    vec3 ray = normalize(heading);
    fragColor = withBeyond(cloudySky(ray), nightStars(sky, ray, pixel, STAR_DEPTH));
}
