// The sea floor, coloured by its height, under depth lines and range rings.

#stage vertex
#include "surface.glsl"

out float clear;

void main() {
    // The mesh is finest in the middle.
    vec2 across = 2.0 * gridPoint() - 1.0, place = SEA * across * (0.6 + 0.4 * across * across);
    drawSurface(above(place, groundAt(place)));
    clear = 1.0 - smoothstep(7.0, SEA, length(place));
}

#stage fragment
#include "echo.glsl"

in float clear;

// A line at every whole number and a half, which dims as the blur spreads it.
float lines(float x, float width, float blur) { return max(1.0 - abs(fract(x) - 0.5) / (width + blur), 0.0) * width / (width + blur); }

void main() {
    vec2 place = vec2(point.x, -point.z);
    vec3 ground = textureLod(seabed, seabedPlace(place), 0.0).xyz;
    float range = length(place), blur = fwidth(range);
    Echo seen = echoAt(bearingOf(place), range);
    vec2 cell = place / POINT_GAP;
    float cloud = 0.12 + 0.88 * points(cell, fwidth(cell));
    float level = 0.14 * float(contours) * ground.x;
    float contour = lines(level, 0.03 * ground.z + 1e-4, fwidth(level)), ring = lines(range / RING_GAP + 0.5, 0.004, blur / RING_GAP);

    vec3 colour = mix(deep, echo, clamp(0.3 * ground.x + 0.7 * seen.afterglow * seen.afterglow, 0.0, 1.0));
    vec3 light = colour * (ground.y * cloud + 1.0 * contour) * (0.085 + 1.2 * seen.afterglow);
    light += echo * ring * (0.3 + seen.afterglow) + (echo + 0.3) * seen.flare * (1.0 + 3.0 * ground.y);
    fragColor = vec4(light * clear * clear, 1.0);
}
