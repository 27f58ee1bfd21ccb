// The dark room, and the polished bench that mirrors the tube and the lit panel.
#include "surface.glsl"

#stage vertex
void main() {
    aim();
    coverPoint(lens.eye + lensRay(quadCorner() * extent() / u_zoom_scale));
}

#stage fragment
void main() {
    vec3 light = 0.012 * room * bell(3.0 * ray.y);
    if (ray.y < -0.02) {
        vec3 point = eye + ray * (BENCH - eye.y) / ray.y;
        vec2 onPanel = placeAt(0.0), mirrored = vec2(onPanel.x, 2.0 * BENCH - onPanel.y);
        float front = smoothstep(-0.5, 2.5, point.z), wood = 1.0 + grainAt(point.xz * vec2(0.04, 1.0), 0.22, 0.1);
        vec3 bench = 0.03 * lamp * lamp * bell((point.xz - vec2(9.0, 5.0)) / 13.0) * front;
        bench += front * 0.1 * glow * bell(mirrored / vec2(6.0, 10.0));
        light += bench * wood * (1.0 - smoothstep(-0.1, -0.02, ray.y));
    }
    fragColor = vec4(light, 1.0);
}
