// The ridges of evening.glsl, with blend = "over".

#stage vertex
#include "evening.glsl"

out vec3 sight;
out vec3 haze;
flat out float blur;

void main() {
    aimLens(0.0);
    sight = coverSlopes(-0.002, 0.1 * length(vec2(1.0, extent().x / (u_zoom_scale * lens.power))));
    haze = 0.6 * horizonLight() + 0.08 * afterglowLight();
    blur = (1.3 * pixelSize()) / lens.power;
}

#stage fragment
#include "evening-range.glsl"

in vec3 sight;
in vec3 haze;
flat in float blur;

void main() {
    vec2 land = ridgesAlong(sight, blur);
    fragColor = vec4(haze * land.y * land.x * land.x, land.x);
}
