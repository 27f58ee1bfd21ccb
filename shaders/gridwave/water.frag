// The water, from the horizon to the eye. It mirrors the sky, and the grid's tubes lie in it and light its ripples.

#stage vertex
#include "grid-point.glsl"
#include "swell.glsl"

out vec3 sight, neon;
out vec2 slope, cells, ripplePlace;
// In pixels.
out float blur;
flat out vec2 toSky;

void main() {
    aimLens();
    vec2 reach = extent() / u_zoom_scale;
    float nearest = focal_length * (lens.eye.y - 0.21 * waves) / max(reach.y + lensShift.y, 0.05);
    float depth = nearest / mix(0.002, 1.02, gridPoint().y * (0.3 + 0.7 * gridPoint().y));
    vec2 place = vec2(lens.eye.x + depth * dot(skySpan(), vec2(1.0, gridPoint().x)), -depth);
    vec3 swell = swellAt(place), point = vec3(place.x, swell.x, place.y);
    sight = point - lens.eye;
    slope = swell.yz;
    neon = neonAt(place) / (1.0 + 0.008 * depth * depth);
    cells = vec2(place.x, place.y - mod(travelled(), CELL)) / CELL;
    // Far ripples are larger, so that they never get finer than a pixel.
    ripplePlace = vec2(2.6 * place.x, 22.0) / (depth + 5.0) + 0.2 * slope - vec2(0.0, fract(0.05 * now()));
    blur = 1.0 + 0.55 * defocusAt(depth) / pixelSize();
    toSky = vec2(1.0, -skySpan().x) / skySpan().y;
    gl_Position = throughShiftedLens(point);
}

#stage fragment
#include "bay.glsl"
#include "falloff.glsl"

in vec3 sight, neon;
in vec2 slope, cells, ripplePlace;
in float blur;
flat in vec2 toSky;

// In cells.
const float TUBE = 0.007;

vec3 mirrored(vec3 ray, vec2 tilt) {
    vec3 normal = vec3(-tilt.x, 1.0 - 0.5 * dot(tilt, tilt), -tilt.y), bounced = reflect(ray, normal);
    vec2 towards = bounced.xy / max(-bounced.z, 0.1);
    vec3 light = unpacked8(textureLod(sky, vec2(towards.x * toSky.x + toSky.y, skyRow(towards.y)), 0.0).rgb);
    return light * fresnel(-0.7 * dot(ray, normal), 0.4);
}

vec3 gridLight(vec2 ripple) {
    vec2 pixel = fwidth(cells), away = abs(fract(cells + 0.5) - 0.5), spread = TUBE + blur * pixel;
    vec2 core = max(1.0 - away * away / (spread * spread), 0.0);
    core = mix(core * core * TUBE / spread, vec2(0.4 * TUBE), clamp(3.0 * spread - 0.75, 0.0, 1.0));

    // The ripples break up the glow beside each tube.
    vec2 aside = (fract(cells + 0.5 + 0.3 * ripple) - 0.5) * 14.0;
    vec2 glow = mix(1.0 / (1.0 + aside * aside), vec2(0.2), min(3.0 * spread, 1.0));
    return (neon + 0.015) * 7.0 * (core.x + core.y) * (1.0 + 1.5 * ripple.x) + neon * 0.22 * dot(glow, glow) * (1.0 + 2.0 * ripple.y);
}

void main() {
    vec2 ripple = textureLod(ripples, ripplePlace, 0.0).xy - 0.5;
    fragColor = vec4(mirrored(normalize(sight), slope + vec2(0.16, 0.22) * ripple / (1.0 - 0.004 * sight.z * abs(sight.z))) + gridLight(ripple), 1.0);
}
