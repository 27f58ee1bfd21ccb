// Silk glows where the sun comes through it, is densest where it turns edge on, and has a sheen that slides along its folds.

#stage vertex
#include "camera.glsl"
#include "cloth.glsl"
#include "grid-point.glsl"
#include "hall.glsl"
#include "project.glsl"

out vec3 normal, weft, toEye;
out vec2 inWindow;
// Across the ribbon from -1 to 1, the phase of its creases, their depth, and how much light reaches into the fold.
out vec4 weave;
// It thins to nothing at its ends, which only a very wide view reaches.
out float presence;
flat out vec3 dye;

void main() {
    aimLens();
    ivec2 vertex = gridVertex();
    vec4 here = clothAt(vertex);
    weft = normalize(clothAt(vertex + ivec2(0, 1)).xyz - clothAt(vertex - ivec2(0, 1)).xyz);
    normal = normalize(cross(clothAt(vertex + ivec2(1, 0)).xyz - clothAt(vertex - ivec2(1, 0)).xyz, weft));
    toEye = normalize(lens.eye - here.xyz);
    inWindow = windowPlace(here.xyz);
    float across = 2.0 * gridPoint().y - 1.0, wind = here.x - 0.4 * now() + 2.0 * float(gl_InstanceID);
    weave = vec4(across, 3.5 * across + 0.6 * sin(1.3 * wind + 2.0 * across) + 0.3 * wind, 0.24 + 0.16 * sin(1.7 * wind - 3.0 * across), 0.8 + 1.6 * here.w);
    presence = smoothstep(1.0, 0.85, abs(2.0 * gridPoint().x - 1.0));
    dye = dyeOf(gl_InstanceID);
    gl_Position = gl_InstanceID < ribbons ? throughLens(here.xyz) : NOWHERE;
}

#stage fragment
#include "falloff.glsl"
#include "hall.glsl"
#include "noise.glsl"

in vec3 normal, weft, toEye;
in vec2 inWindow;
in vec4 weave;
in float presence;
flat in vec3 dye;

// The way to the sunlit floor, and to a window behind the viewer.
const vec3 TO_BOUNCE = vec3(0.3, -0.75, 0.59), TO_FILL = vec3(-0.35, 0.75, 0.56);

void main() {
    float facing = dot(normal, toEye), edge = 1.0 - abs(weave.x), pixel = fwidth(weave.x) + 1e-5;
    float cover = presence * min(edge / pixel, 1.0) * min(0.3 + abs(facing) / (fwidth(facing) + 1e-5), 1.0);
    float crease = 2.0 * fract(weave.y) - 1.0;
    vec3 n = normalize(normal + weft * weave.z * 4.0 * crease * (1.0 - abs(crease))) * sign(facing);
    float threads = 1.0;
#if THREADS
    threads += 0.5 * (noise(vec2(260.0 * weave.x, 9.0 * inWindow.x)) - 0.5) * clamp(1.5 - 260.0 * pixel, 0.0, 1.0);
#endif

    vec3 sun = toSun();
    float sunny = 0.05 * bell(0.5 * inWindow) + opening(inWindow, 0.1), lit = dot(n, sun), graze = 1.0 - min(abs(dot(n, toEye)), 1.0);
    float hem = clamp((0.03 - edge) / pixel, 0.0, 1.0), glint = bell(3.2 * (1.0 - dot(n, normalize(sun + toEye))));
    float sheen = bell(11.0 * (1.0 - dot(n, normalize(TO_FILL + toEye)))), near = 0.12 + bell(0.45 * inWindow);
    vec3 through = dye * mix(dye, vec3(1.0), 0.8 * lit * lit) * max(-lit, 0.0) * (0.15 + 2.0 * lit * lit) * (1.0 - 0.6 * hem);
    vec3 light = sunny * sunlight() * (through + dye * (0.04 + 1.0 * max(lit, 0.0)) + (dye + 0.3) * 3.0 * glint * glint);
    light += near * weave.w * (dye * (0.012 + 0.06 * max(dot(n, TO_BOUNCE), 0.0)) + sheen * (0.42 * dye + 0.1 * sheen * (dye + shadeLight())));
    float opacity = cover * min(0.66 + 0.55 * graze + hem, 1.0);
    fragColor = vec4(light * threads * cover * cover, opacity);
}
