// Clouds that stand over the disc and give it depth, premultiplied. Each ray goes back from where it meets the disc.
#include "disc.glsl"
#include "hash.glsl"
#include "rolled.glsl"

// Their greatest height, as a share of the radius.
const float TOP = 0.045;

// The light of the cloud at a place, and its density. `height` is a share of TOP.
vec4 cloudAt(float u, float turn, float height, float blur, float spin) {
    // The tops lag, which leans the clouds over.
    vec4 stuff = gasAt(u, -log2(u) - 0.03 * height, turn + 0.006 * height, blur, 1.0);
    float within = (1.0 - smoothstep(0.25, 0.4, u)) * smoothstep(0.9, 1.4, u * reach);
    float depth = 1.7 * stuff.w + 1.1 * stuff.x + 0.9 * stuff.y + 0.5 * within - 0.36 - height;
    // The hole lights a cloud's top, and leaves its foot in shade.
    float lit = max(0.5 + 1.4 * height + 1.4 * stuff.z, 0.0), shift = dopplerShift(u, spin);
    return vec4(stuffLight(stuff, u, INNER_EDGE * u * shift * lit) * shift, 70.0 * within * smoothstep(0.0, 0.25, depth) * (1.0 - height));
}

void main() {
    Ray ray = pixelRay();
    vec3 node = normalize(ray.node), before = normalize(toEye.y * toEye + ray.aside.y * ray.aside);
    float stride = min(asin(min(TOP / before.y, 1.0)), ray.crossing) / float(CLOUD_STEPS);
    float jitter = 0.5 * random(cellKey(ivec2(gl_FragCoord.xy)));
    vec2 state = follow(ray.state, (1.0 - jitter) * stride, 1);
    fragColor = vec4(0.0);
    for (int index = 0; index < keepRolled(CLOUD_STEPS, gas); index++) {
        state = follow(state, -stride, 1);
        float angle = stride * (float(index) + jitter), u = clamp(state.x, 0.02, 0.6);
        // The angle is small, so it stands for its own sine.
        vec3 place = (1.0 - 0.5 * angle * angle) * node + angle * before;
        // As a share of the radius.
        float travelled = stride * length(vec2(u, state.y)) / u;
        vec4 cloud = cloudAt(u, turnsOf(place.x, place.z), min(place.y / TOP, 1.0), 0.25 * travelled, ray.spin);
        fragColor = mix(vec4(cloud.rgb, 1.0), fragColor, 1.0 / (1.0 + cloud.a * travelled));
    }
}
