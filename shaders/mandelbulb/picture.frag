// Moves the last picture with the camera, and blends each new sample into the pixels that it fell on.
// Alpha counts the frames that a pixel has gathered.
#include "finish.glsl"
#include "sampling.glsl"

const float MOST_FRAMES = 18.0;
// A sample's weight falls to nothing at this many pixels, and adds up to this area.
const float REACH = 1.0, AREA = 0.785 * REACH * REACH;

vec4 last(ivec2 texel) { return texelFetch(picture, texel, 0); }

// A parabola through three texels each way. Linear filtering would blur the picture a little more in every frame.
vec4 lastPicture(vec2 pixel) {
    ivec2 texel = clamp(ivec2(pixel), ivec2(1), ivec2(u_resolution) - 2);
    vec2 past = clamp(pixel - vec2(texel) - 0.5, -1.0, 1.0), share = abs(past), bend = 0.45 * share * (1.0 - share);
    ivec2 side = ivec2(step(0.0, past)) * 2 - 1, across = ivec2(side.x, 0), up = ivec2(0, side.y);
    vec4 middle = last(texel);
    vec3 here = middle.rgb, nextAcross = last(texel + across).rgb, nextUp = last(texel + up).rgb;
    vec3 linear = mix(mix(here, nextAcross, share.x), mix(nextUp, last(texel + side).rgb, share.x), share.y);
    vec3 curve = bend.x * (2.0 * here - nextAcross - last(texel - across).rgb) + bend.y * (2.0 * here - nextUp - last(texel - up).rgb);
    return vec4(linear + curve, middle.a);
}

void main() {
    vec2 grid = vec2(textureSize(samples, 0)), pixels = u_resolution / grid, place = gl_FragCoord.xy / pixels - sampleShift();
    ivec2 texel = ivec2(clamp(place, vec2(0.0), grid - 0.5));
    vec4 low = texelFetch(lows, texel, 0), high = texelFetch(highs, texel, 0);
    vec2 from = gl_FragCoord.xy + vec2(low.a, high.a) * u_resolution, miss = (place - vec2(texel) - 0.5) * pixels / REACH;
    vec4 before = lastPicture(from);

    float frames = from == clamp(from, 0.0 * from, u_resolution) ? 255.0 * before.a : 0.0;
    float near = max(1.0 - dot(miss, miss), 0.0), weight = near * near * near + 1e-3;
    float share = weight / (weight + frames * AREA / (pixels.x * pixels.y));
    vec3 blended = mix(clamp(before.rgb, low.rgb, high.rgb), texelFetch(samples, texel, 0).rgb, share);
    fragColor = vec4(blended + dither(), min(frames + 1.0, MOST_FRAMES) / 255.0);
}
