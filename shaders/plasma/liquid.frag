// The paint, wound up by a whirl and stirred by one shearing wave after another. That is smooth, so it is worked out at a
// fraction of the screen's size. x is the place across the pour, y a wave along it, and zw the gradient of x.

#stage vertex
#include "table.glsl"

void main() {
    lookAtLiquid();
    // The outermost texels lie on the screen's edges, so that the filter never runs out of them.
    ray = lensRay(quadCorner() * u_resolution / max(u_resolution - 1.0, 1.0) * extent() / u_zoom_scale);
}

#stage fragment
#include "complex.glsl"
#include "lens-plane.glsl"
#include "view.glsl"

const int WAVES = 8;

void main() {
    vec2 p = floorSpot().place;
    float calm = 1.0 / (1.0 + 0.9 * dot(p, p));
    vec2 twist = turn(whirl * calm);
    mat2 turned = mat2(twist, -twist.y, twist.x);
    // How p changes across the surface.
    mat2 stretch = turned * (mat2(1.0) + outerProduct(vec2(-p.y, p.x), -1.8 * whirl * calm * calm * p));
    p = turned * p;

    vec2 heading = turn(90.0 * u_seed);
    float frequency = 9.0, pace = 0.07, strength = 0.22;
    for (int wave = 0; wave < WAVES; wave++) {
        vec2 phase = turn(frequency * (dot(p, heading) + 50.0 * u_seed) + pace * now());
        vec2 shear = swirl * stirring * strength * vec2(-heading.y, heading.x);
        p += shear * phase.y / frequency;
        stretch += outerProduct(shear * phase.x, heading * stretch);
        heading = times(heading, turn(1.95));
        frequency *= 0.77;
        pace *= -0.9;
        strength += 0.1;
    }
    fragColor = vec4(p.x / breadth, sin(1.1 * p.y + 0.02 * now()), vec2(1.0 / breadth, 0.0) * stretch);
}
