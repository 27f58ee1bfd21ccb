// The lake: the shore and the ring, mirrored and bent by a light swell and by ripples that spread from under the ring.

#stage vertex
#include "screen.glsl"

void main() {
    setCamera();
    coverRows(-1.0, horizon());
}

#stage fragment
#include "air.glsl"

// Close to sine waves, with a period of 1.
vec4 waves(vec4 phase) {
    vec4 saw = 2.0 * fract(phase) - 1.0;
    return 4.0 * saw * (1.0 - abs(saw));
}

// `footprint` is the length of water in a pixel. Waves fade before they are too fine for it.
vec2 slopeAt(vec2 point, float footprint) {
    const vec4 ACROSS = vec4(0.21, -0.47, 0.9, -1.3), ALONG = vec4(0.37, 1.13, 2.9, 6.1);
    vec4 phase = ACROSS * point.x + ALONG * point.y - vec4(0.09, 0.15, 0.23, 0.34) * now();
    vec4 swell = waves(phase + 0.3 * waves(vec4(0.31, 0.53, 0.83, 1.1) * point.x + 0.37 * phase.yxxy));
    swell *= max(1.0 - 2.5 * footprint * ALONG, 0.0);
    float radius = length(point), ripple = waves(vec4(2.6 * radius - 0.3 * now())).x * max(1.0 - 6.0 * footprint, 0.0);
    return vec2(dot(swell, vec4(0.2, -0.2, 0.2, -0.1)), dot(swell, vec4(0.35, 0.35, 0.2, 0.1))) + 0.8 * ripple * point / (0.6 + radius * radius);
}

void main() {
    float dip = max(-heading.y, 1e-4), range = (eye.y - WATER) / dip;
    vec2 slope = slopeAt(eye.xz + heading.xz * range, range / dip * pixelSize() / 2.6);
    vec2 bend = slope * vec2(0.022, 0.05) * min(dip + 0.02, 0.13);
    vec2 place = gl_FragCoord.xy / u_resolution + 1.3 * u_zoom_scale * bend / extent();

    vec4 air = textureLod(backdrop, place, 0.0);
    vec3 seen = withLand(unpackLight(air.rgb), landAlong(vec3(heading.x + bend.x, dip - bend.y, heading.z)), air.a);
    fragColor = vec4(seen * bell(2.0 * dip + 0.1 * slope.y + 0.25) + dip * hazeHue * (0.008 + 0.05 * sqrt(lightOnLand.g)), 1.0);
}
