// The sky with its sun and its clouds. Software rendering goes through both sides of an `if`, so the stars and the moon
// are in passes of their own.
#include "cloud-layer.glsl"
#include "seascape.glsl"

#stage vertex
flat out CloudLight onClouds;

void lightClouds() { onClouds = cloudLight(sky, goldHue()); }

bool hasStars() { return sky.starlight > 0.003; }

#stage fragment
#include "sky-bodies.glsl"

flat in CloudLight onClouds;

// Its alpha is the share of the light from behind the clouds that gets through.
vec4 cloudySky(vec3 ray) {
    // On a dark night there are fewer clouds to hide the stars, and their fine detail would not show.
    float finest = FINEST_CLOUD * (1.0 + 3.0 * sky.darkness * sky.darkness);
    CloudLayer layer = CloudLayer(clouds * (1.0 - 0.55 * sky.starlight), time, finest, CLOUD_SLICES, sliceJitter(gl_FragCoord.xy));
    vec3 clear = clearSky(sky, ray);
    vec4 cloud = cloudsAlong(ray, clear, pixel, layer, onClouds);
    float open = 1.0 - cloud.a;
    return vec4(clear * (1.0 - 0.94 * cloud.a) + 0.94 * cloud.rgb, open * open);
}

vec4 withBeyond(vec4 clouded, vec3 beyond) { return vec4(clouded.rgb + clouded.a * beyond, 1.0); }
