// Each ring is a shallow funnel of cloud that turns at its own rate. They are drawn from the furthest to the nearest.

#stage vertex
#include "grid-point.glsl"
#include "passage.glsl"

out vec2 place;
out vec3 directLight, scatteredLight, threadLight, hazeLight;
out float shown, opacity;

void main() {
    Ring ring = ringAt(RINGS - gl_InstanceID);
    vec4 dice = random4(ring.key);
    float outward = gridPoint().y;
    float depth = ring.depth + 0.35 - 0.3 * outward, angle = TAU * gridPoint().x;
    float radius = ring.radius * (1.0 + 0.8 * ring_width * (outward - 0.2));

    float turned = dice.y + (0.004 + 0.006 * dice.z) * (0.5 + twist) * (LENGTH - ring.depth) / SPEED;
    place = vec2(gridPoint().x + turned, 0.25 * (float(ring.key % 4u) + mix(0.01, 0.99, outward)));
    float far = ring.depth / LENGTH;
    opacity = mix(0.6, 0.96, smoothstep(0.1, 0.35, far));
    shown = smoothstep(1.0, 0.75, far) * smoothstep(0.0, 0.5, ring.depth);

    // The star lights the outside of a bend, and the inside is in shadow.
    vec2 outwards = rotate(angle)[0], bend = axisAt(LENGTH) + aside;
    float facing = 0.5 - 0.5 * dot(outwards, normalize(bend)), sunlit = smoothstep(0.05, 0.75, far + 0.3 * facing - 0.15);
    directLight = mix(litHue(), starHue(), sunlit * sunlit) * 9.0 * sunlit * (0.1 + facing) + 0.45 * shadowHue() * (1.0 - sunlit);
    scatteredLight = mix(0.07 * shadowHue(), 0.22 * litHue(), sunlit * sunlit) * (0.3 + 0.7 * gas);
    threadLight = (shadowHue() + 0.03) * (0.15 + 2.2 * dice.w * dice.w * dice.w) * smoothstep(0.0, 0.25, far) * (1.0 - 0.8 * sunlit) * (0.3 + 0.7 * gas);
    hazeLight = gas * mix(0.03 * shadowHue() * far, 0.9 * starHue(), far * far * far * far);
    gl_Position = throughLens(radius * outwards, depth);
}

#stage fragment
in vec2 place;
in vec3 directLight, scatteredLight, threadLight, hazeLight;
in float shown, opacity;

void main() {
    vec4 baked = texture(cloud, place);
    vec3 light = directLight * baked.r * baked.r * (0.3 + 1.5 * baked.r) + threadLight * baked.g * baked.g + scatteredLight * baked.b * baked.b + hazeLight * baked.a;
    fragColor = shown * vec4(light, opacity * baked.a);
}
