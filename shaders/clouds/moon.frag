// The moon, which hides the stars behind it.
#include "air.glsl"

#stage vertex
out vec3 heading;
flat out SkyLight sky;

void main() {
    sky = storedSky(lights);
    vec2 point = inView(sky.moon + vec3(0.035 * quadCorner(), 0.0));
    heading = rayThrough(point);
    gl_Position = sky.moon.z > 0.3 ? clipPosition(point) : vec4(0.0);
}

#stage fragment
#include "sky-bodies.glsl"

in vec3 heading;
flat in SkyLight sky;

void main() {
    vec3 ray = normalize(heading);
    vec4 moon = moonDisc(sky, ray, pixelSize() / POWER, vec4(moonLitSide(), moonTilt())) * smoothstep(-0.006, 0.01, ray.y);
    float hidden = moon.a * sky.darkness * sky.darkness;
    fragColor = vec4(moon.rgb + hidden * clearSky(sky, ray), hidden);
}
