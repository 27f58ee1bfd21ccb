// The halo round a drop's head, and the rings that spread where it lands.

#stage vertex
#include "rain.glsl"

out vec2 place;
flat out vec3 colour;
// The strength of the glow and of the rings, and the rings' radius and width.
flat out vec4 splash;

const float HALO_RADIUS = 1.9, RIPPLE_RADIUS = 2.4;

void main() {
    if (presence(slotOf(gl_InstanceID)) == 0.0) {
        gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
        return;
    }
    aimLens();
    Drop drop = dropIn(slotOf(gl_InstanceID));
    place = quadCorner();
    colour = drop.colour * drop.strength;

    vec2 hidden = behindFigure(drop.foot);
    colour *= 1.0 - hidden.x * (1.0 - smoothstep(0.0, 3.0, drop.head - hidden.y));

    vec3 offset;
    if (gl_InstanceID % 2 == 0) {
        float strength = smoothstep(-3.0, 0.0, drop.head) * smoothstep(16.0, 36.0, depthOf(drop.foot));
        splash = vec4(0.16 * strength * strength, 0.0, 0.0, 1.0);
        offset = vec3(HALO_RADIUS * place + vec2(0.0, max(drop.head, 0.0) + 0.6), 0.0) * sign(strength * drop.strength);
    } else {
        float age = clamp(-drop.head / drop.trail, 0.0, 1.0), left = 1.0 - age;
        float pool = (1.0 - smoothstep(-1.0, 5.0, drop.head)) * left * left;
        float depth = depthOf(drop.foot);
        float width = 0.012 + length(blurAt(depth)) * depth / (lens.eye.y * RIPPLE_RADIUS);
        splash = vec4(0.16 * pool, 0.018 * smoothstep(0.0, 0.03, age) * left * left / width, 1.0 - left * left, width);
        offset = RIPPLE_RADIUS * vec3(place.x, 0.0, place.y) * (splashes ? sign(pool * drop.strength) : 0.0);
    }
    gl_Position = throughLens(drop.foot + offset);
}

#stage fragment
in vec2 place;
flat in vec3 colour;
flat in vec4 splash;

float ring(float radius, float share) {
    float nearness = max(1.0 - abs(radius - share * splash.z) / splash.w, 0.0);
    return nearness * nearness * share * share;
}

void main() {
    float radius = length(place), inside = max(1.0 - radius, 0.0);
    float glow = inside * inside * inside * inside;
    float rings = (ring(radius, 1.0) + ring(radius, 0.72) + ring(radius, 0.48)) * inside;
    fragColor = vec4(colour * (splash.x * glow + splash.y * rings), 0.0);
}
