// Finds the range of colours round each sample, and how far the nearest thing there has moved since the last frame.
#include "scene.glsl"

// The motion is a share of the screen, with x in the first alpha and y in the second.
layout(location = 0) out vec4 newLows;
layout(location = 1) out vec4 newHighs;

vec4 lastColumn(int index) { return texelFetch(lastView, ivec2(index, 0), 0); }

void main() {
    vec4 low = vec4(1e4), high = vec4(0.0);
    for (int index = 0; index < 9; index++) {
        ivec2 texel = ivec2(gl_FragCoord.xy) + ivec2(index % 3, index / 3) - 1;
        vec4 found = texelFetch(samples, clamp(texel, ivec2(0), ivec2(u_resolution) - 1), 0);
        low = min(low, found);
        high = max(high, found);
    }
    vec4 point = vec4(u_eye + low.a * pixelRay(gl_FragCoord.xy), 1.0);
    vec4 clip = mat4(lastColumn(0), lastColumn(1), lastColumn(2), lastColumn(3)) * point;
    vec2 motion = 0.5 + 0.5 * clip.xy / max(clip.w, 1e-3) - gl_FragCoord.xy / u_resolution;
    // Detail that falls between the samples may lie outside their range.
    vec3 margin = 0.5 * (high.rgb - low.rgb) + 0.02;
    newLows = vec4(low.rgb - margin, motion.x);
    newHighs = vec4(high.rgb + margin, motion.y);
}
