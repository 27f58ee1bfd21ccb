// The wall of the globe, seen edge on. Both of its faces mirror the filaments that end nearby.

#stage vertex
#include "complex.glsl"
#include "constants.glsl"
#include "globe.glsl"
#include "grid-point.glsl"

out vec2 place;
out vec3 light;

void main() {
    setLens();
    vec2 outward = turn(TAU * gridPoint().x);
    place = outward * mix(0.955, 1.012, gridPoint().y);
    light = 0.1 * arcHue() + 0.015;
    vec3 tip = tipHue() + 0.12;
    for (int filament = 0; filament < FILAMENTS; filament++) {
        vec4 end = texelFetch(paths, ivec2(0.8 * float(textureSize(paths, 0).x), FILAMENTS + filament), 0);
        vec2 away = (viewOf(end.xyz) - globeCentre()) / outlineOf(1.0) - outward;
        light += 0.9 * tip * end.w / (0.2 + 900.0 * dot(away, away) * dot(away, away));
    }
    gl_Position = clipPosition(globeCentre() + outlineOf(1.0) * place);
}

#stage fragment
#include "falloff.glsl"

in vec2 place;
in vec3 light;

void main() {
    float radius = length(place), blur = fwidth(radius) + 0.001;
    float body = smoothstep(0.957, 1.0, radius) * smoothstep(blur, -blur, radius - 1.0);
    fragColor = vec4(light * (0.6 * body * body + stripe(radius - 0.999, 0.0012, blur) + 0.5 * stripe(radius - 0.982, 0.0008, 2.0 * blur)), 0.0);
}
