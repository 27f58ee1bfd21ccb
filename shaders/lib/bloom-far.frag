// The second pass of bloom.glsl: blurs `bloomNear` widely.
#include "rolled.glsl"

const int REACH = 7;

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution, stride = 2.0 / vec2(textureSize(bloomNear, 0));
    vec4 sum = vec4(0.0);
    for (int y = -REACH; y <= keepRolled(REACH, bloomNear); y++) {
        for (int x = -REACH; x <= REACH; x++) {
            float weight = max(1.0 - length(vec2(x, y)) / float(REACH + 1), 0.0);
            sum += weight * weight * vec4(texture(bloomNear, place + stride * vec2(x, y)).rgb, 1.0);
        }
    }
    fragColor = sum / sum.a;
}
