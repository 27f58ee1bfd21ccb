// The pillars. Each is a sheet, bent round the side that the eye can see.
#include "stone.glsl"

#stage vertex
#include "grid-point.glsl"

// The height and the radius at one of twelve rings, which crowd where the outline bends.
vec2 outline(float ring) {
    vec4 passed = clamp((ring - vec4(0.0, 1.0, 2.0, 3.0)) / vec4(1.0, 1.0, 1.0, 4.0), 0.0, 1.0);
    float toRim = 1.0 - clamp((ring - 7.0) / 5.0, 0.0, 1.0);
    float height = dot(passed, vec4(0.3, 0.06, 1.0, NECK - 1.36)) + (RIM - NECK) * (1.0 - toRim * (0.25 + 0.75 * toRim));
    return vec2(height, pillarRadius(height));
}

void main() {
    ivec2 bay = drawnBay(gl_InstanceID);
    vec2 centre = pillarPlace(bay), toEye = eye().xz - centre, grid = gridPoint();
    vec2 here = outline(12.0 * grid.y), rise = normalize(outline(12.0 * grid.y + 0.3) - outline(12.0 * grid.y - 0.3));
    // The far sides of a plinth and a capital show too.
    float span = mix(1.6, 2.5, max(smoothstep(NECK, RIM - 0.4, here.x), 0.6 - here.x * here.x));
    float bearing = atan(toEye.y, toEye.x) + span * (2.0 * grid.x - 1.0);
    vec3 outward = vec3(cos(bearing), 0.0, sin(bearing)), up = vec3(0.0, 1.0, 0.0);
    mat3 frame = mat3(cross(outward, up), rise.x * up + rise.y * outward, rise.x * outward - rise.y * up);

    vec2 dice = random2(bayKey(bay) + 3u);
    int strip = carving == 0 ? int(3.0 * dice.x) : carving - 1;
    float overhang = max(here.y - pillarRadius(RIM - 0.5), 0.0) * step(NECK, here.x);
    vec2 metres = vec2((bearing * 3.0 / 6.2832 + dice.y) * STRIP.x, here.x + 0.95 * overhang);
    drawStone(vec3(centre.x, here.x, centre.y) + here.y * outward, frame, reliefUv(metres, strip), 1.0 - 0.45 * smoothstep(6.0, NECK, here.x) * rise.x);
}
