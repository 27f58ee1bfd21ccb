// The sky upside down, for the lakes.
#include "sky.glsl"

#stage vertex

#stage fragment
void main() {
    vec3 ray = normalize(view) * vec3(1.0, -1.0, 1.0);
    vec4 cloud = highClouds(ray);
    fragColor = vec4(cloud.rgb + cloud.a * domeLight(ray, side), 1.0);
}
