// The stars and their reflections. By day their quad has no area.

#stage vertex
#include "screen.glsl"

flat out SkyLight sky;

void main() {
    setCamera();
    coverRows(-1.0, 1.0);
    sky = storedSky(lights);
    if (sky.starlight < 0.003) gl_Position = vec4(0.0);
}

#stage fragment
#include "air.glsl"
#include "sky-bodies.glsl"

flat in SkyLight sky;

void main() {
    float open = smoothstep(0.85, 1.0, landAlong(heading).r) * (1.0 - textureLod(backdrop, gl_FragCoord.xy / u_resolution, 0.0).a);
    open *= step(MOON_RADIUS, distance(skyward(heading), sky.moon));
    fragColor = vec4(nightStars(sky, skyward(heading), pixel, STAR_DEPTH) * open * (heading.y < 0.0 ? 0.3 : 1.0), 0.0);
}
