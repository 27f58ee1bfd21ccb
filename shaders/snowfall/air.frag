// The light of the sky and the mist, with its squalls, and in alpha the lamps' halos. Both are square roots.
#include "glade.glsl"

#stage vertex
#include "winter.glsl"

out vec2 place;
flat out SkyLight sky;
flat out vec3 night;

void main() {
    sky = winterSky();
    night = nightHue() * (0.15 + 0.7 * sky.darkness) * skyglow;
    place = canvasCorner(quadCorner());
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "finish.glsl"
#include "noise.glsl"
#include "painted-sky.glsl"

in vec2 place;
flat in SkyLight sky;
flat in vec3 night;

float halo(vec3 flame, float squall) {
    vec2 away = (place - project(flame)) * length(vec2(flame.z, 2.0)) / (3.4 * sqrt(lens()));
    float near = dot(away, away);
    return (0.5 / (1.0 + 260.0 * near) + (0.05 + 0.09 * squall) / (1.0 + 14.0 * near * (1.0 + 2.0 * near))) * (1.0 - 0.6 * mistAt(flame.z));
}

void main() {
    vec2 point = place - vec2(0.0, horizon()), blown = vec2(1.3, 2.0) * place + vec2(-0.11, 0.13) * now();
    float squall = fbm(blown + 0.8 * noise(0.7 * blown - 0.1 * now()), SQUALL_OCTAVES);

    // Falling snow spreads the sky's colours out, and pales them.
    vec3 clear = clearSky(sky, skyRay(vec2(point.x, 0.1 + 0.62 * abs(point.y)) + vec2(0.0, 0.38 * max(point.y - 0.26, 0.0))));
    vec3 light = mix(1.3, 0.8 * sqrt(skyglow), sky.darkness) * mix(clear, clear.ggg, 0.3 * density) / (1.0 + 0.8 * clear.g);
    vec2 away = (point - vec2(0.0, 0.5)) / (extent() * vec2(0.9, 1.0));
    light += night * 0.23 / (1.0 + 1.7 * dot(away, away));

    float halos = hasCabin() ? 0.5 * halo(cabin() + vec3(0.0, 1.0, 0.0), squall) : 0.0;
    for (int index = 0; index < int(lamps); index++) halos += halo(lamp(index), squall);
    fragColor = sqrt(vec4(light * (0.72 + 0.56 * squall), halos)) + dither();
}
