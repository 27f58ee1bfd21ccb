// The patch of shore.frag that has the moon in it, drawn again.

#stage vertex
#include "screen.glsl"

flat out SkyLight sky;

void main() {
    setCamera();
    sky = storedSky(lights);
    coverRows(-1.0, 1.0);
    heading = sky.moon * vec3(1.0, 1.0, -1.0) + vec3(0.035 * quadCorner(), 0.0);
    gl_Position = sky.moon.z > 0.3 && sky.moon.y > 0.04 ? throughLens(lens.eye + heading) : vec4(0.0);
}

#stage fragment
#include "air.glsl"
#include "sky-bodies.glsl"

flat in SkyLight sky;

void main() {
    vec4 moon = moonDisc(sky, skyward(heading), pixel, vec4(moonLitSide(), moonTilt()));
    vec4 air = textureLod(backdrop, gl_FragCoord.xy / u_resolution, 0.0);
    vec3 ground = landAlong(heading);
    fragColor = vec4(withLand(unpackLight(air.rgb), ground, air.a) + moon.rgb * smoothstep(0.85, 1.0, ground.r), 1.0);
}
