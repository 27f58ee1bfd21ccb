// Gives the traced room its depth of field and smooth edges, and stores it in 8 bits.
#include "camera.glsl"
#include "finish.glsl"
#include "rolled.glsl"

layout(location = 0) out vec4 lampLight;
layout(location = 1) out vec4 otherLight;

const mat2 GOLDEN_TURN = mat2(-0.737369, 0.67549, -0.67549, -0.737369);

// In texels, and below 0 in front of what is sharp.
float blurRadius(float depth) { return 0.6 * APERTURE * clamp(1.0 - lens.focus / depth, -0.6, 0.6) / (pictureSize() * pixelSize()); }

void main() {
    lens = fixedLens();
    vec2 heading = vec2(1.0, 0.0);
    float own = blurRadius(texelFetch(tracedLamp, ivec2(gl_FragCoord.xy), 0).a), total = 0.0;
    vec3 lamp = vec3(0.0), other = vec3(0.0);
    for (int tap = 0; tap < keepRolled(BLUR_TAPS, tracedLamp); tap++) {
        float away = max(abs(own), 1.15) * sqrt((float(tap) + 0.5) / float(BLUR_TAPS));
        // Far taps read one texel each, since a depth that is filtered across an edge would draw an outline.
        vec2 offset = away * heading, place = (gl_FragCoord.xy + (away > 1.5 ? round(offset) : offset)) / u_resolution;
        vec4 seen = textureLod(tracedLamp, place, 0.0);
        // Something sharp does not spread over what is blurred.
        float weight = clamp(abs(blurRadius(seen.a)) + 1.5 - away, 0.001, 1.0);
        lamp += weight * seen.rgb;
        other += weight * textureLod(tracedOther, place, 0.0).rgb;
        total += weight;
        heading = GOLDEN_TURN * heading;
    }
    lampLight = vec4(sqrt(lamp / (3.0 * total)) + dither(), 1.0);
    otherLight = vec4(sqrt(other / total) + dither(), 1.0);
}
