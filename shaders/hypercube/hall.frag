// A wall of cast concrete and a wet floor, in the lamp's coloured light, and the haze in front of them.
#include "tesseract.glsl"

#stage vertex
out vec3 ray;
out vec2 fromLamp;
flat out mat3 axes, hues;
flat out vec3 lamp;
flat out float pixel;

void main() {
    aim();
    vec2 point = quadCorner() * extent() / u_zoom_scale;
    ray = lensRay(point);
    fromLamp = (point - project(vec3(0.0)).point) * lens.focus / lens.power;
    axes = mat3(lens.axes[0] * clipPosition(vec2(lens.power)).x, lens.axes[1] * clipPosition(vec2(lens.power)).y, lens.axes[2]);
    lamp = lampHue();
    hues = thrownHues();
    pixel = 1.3 * pixelSize() / lens.power;
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "constants.glsl"
#include "falloff.glsl"
#include "lamplight.glsl"

in vec3 ray;
in vec2 fromLamp;
flat in mat3 axes, hues;
flat in vec3 lamp;
flat in float pixel;

const vec2 PANEL = vec2(3.0, 1.5);

// Seams between the panels, and six tie holes in each.
float formwork(vec2 p, float blur, float holes) {
    vec2 seam = (0.5 - abs(fract(p / PANEL) - 0.5)) * PANEL, hole = (fract(p / vec2(1.0, 0.75)) - 0.5) * vec2(1.0, 0.75);
    return 1.0 - 0.75 * stripe(min(seam.x, seam.y), 0.012, blur) - 0.8 * holes * stripe(length(hole), 0.035, blur);
}

// It is dimmer than the inverse square would make it near the lamp, so that the whole wall shows.
float falloff(vec3 point) { return bell(length(point) / 5.3); }

vec3 wallInFloor(vec3 point, vec2 ripple) {
    vec3 onWall = point + vec3(ray.x, -ray.y, ray.z) * (WALL - point.z) / min(ray.z, -0.02), seen = (onWall - u_eye) * axes;
    vec2 place = 0.5 + 0.5 * seen.xy / max(seen.z, 0.1) + ripple;
    return 1.1 * lamplightAt(place, hues) * falloff(onWall) * smoothstep(0.0, 0.15, 1.0 - place.y);
}

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    float toFloor = (FLOOR - u_eye.y) / min(ray.y, -1e-4), toWall = (WALL - u_eye.z) / min(ray.z, -1e-4);
    float range = min(toFloor, toWall), blur = pixel * range;
    bool onFloor = toFloor < toWall;
    vec3 point = u_eye + range * ray;
    vec2 surface = onFloor ? point.xz : vec2(point.x, point.y - FLOOR);
    vec4 stains = textureLod(mist, surface * (onFloor ? vec2(0.09) : vec2(0.17, 0.1)), 0.0);

    float concrete = (0.25 + 1.5 * stains.x) * formwork(surface, onFloor ? 2.5 * blur : blur, float(!onFloor));
    float skirting = smoothstep(0.0, 0.12 + 2.0 * blur, onFloor ? point.z - WALL : surface.y);
    float wet = onFloor ? smoothstep(0.4, 0.52, stains.y) : 0.0;
    vec3 light = (lamplightAt(place, hues) * 1.05 + 0.03 * hues[0]) * falloff(point) * concrete * (onFloor ? 0.3 - 0.23 * wet : 1.0);

    vec2 ripple = (stains.zw - 0.5) * vec2(0.012, 0.07) * (1.1 - wet);
    vec3 reflected = 4.0 * textureLod(mirror, place + ripple, 0.0).rgb + 1.4 * wallInFloor(point, ripple);
    if (onFloor) light += reflected * (0.12 + 0.45 * wet) / (1.0 - 2.0 * ray.y);

    float away = length(fromLamp);
    vec3 shaft = textureLod(shafts, vec2(atan(fromLamp.y, fromLamp.x + 1e-6) / TAU, 0.5), 0.0).rgb;
    vec3 haze = shaft * shaft * 0.5 * bell(0.4 * away) + lamp * 0.04 / (away * away + 0.002) * bell(away);
    fragColor = vec4(light * (0.2 + 0.8 * skirting) + haze, 1.0);
}
