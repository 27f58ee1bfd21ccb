// A wall of painted plaster, in raking sunlight and the shadows that `air` holds. Smoke and flames are added to it.
#include "inks.glsl"

#stage vertex
#include "stage.glsl"

out vec3 ray;
out vec2 inAir;
flat out vec3 eye;
flat out vec2 rake;

void main() {
    aim();
    ray = shiftedLensRay(quadCorner() * extent() / u_zoom_scale);
    inAir = 0.5 + 0.5 * quadCorner();
    eye = lens.eye + vec3(0.0, 0.0, wallDepth());
    // Grit that is finer than a pixel would shimmer.
    rake = toSun() * min(0.009 / pixelSize(), 2.4);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
in vec3 ray;
in vec2 inAir;
flat in vec3 eye;
flat in vec2 rake;

void main() {
    vec2 place = eye.xy - ray.xy * eye.z / min(ray.z, -0.01);
    vec3 plaster = texture(stucco, 0.6 * place).xyz - 0.5;
    vec4 before = texture(air, inAir);
    float sun = (1.0 - before.a) * max(1.0 - dot(plaster.xy, rake), 0.1);
    float light = (0.04 - 0.06 * plaster.y + sun * (0.45 + 0.3 * sun)) * (1.0 + 0.5 * plaster.z);
    fragColor = vec4(light * wallHue() + 0.015 * sun * sun + before.rgb, 1.0);
}
