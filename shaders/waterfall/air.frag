// The spray with its sunbeams, whose alpha is how much it hides, and the sky.
#include "screen.glsl"

#stage vertex
flat out SkyLight sky;

void main() {
    sky = gorgeSky();
    coverScreen();
}

#stage fragment
#include "finish.glsl"
#include "painted-sky.glsl"

flat in SkyLight sky;
layout(location = 0) out vec4 spray;
layout(location = 1) out vec4 heaven;

// Clouds of spray that roll up and outwards from the foot of the fall, from 0 to about 2.
float billows(vec2 metres) {
    vec2 uv = vec2(metres.x, metres.y - 0.45 * length(vec2(metres.x, 3.0))) / 26.0;
    vec4 coarse = texture(clouds, uv - vec2(0.0, 0.018) * now());
    float fine = texture(clouds, 2.0 * uv + 0.1 * coarse.gb - vec2(0.004, 0.05) * now()).a;
    return 2.0 * smoothstep(0.25, 0.8, 0.5 * (coarse.r + fine));
}

// A rainbow, red on the outside, that arches over the foot of the fall.
vec3 bow(vec2 metres) {
    float outside = distance(metres, vec2(-9.0 * sign(towardsLight().x), -11.0)) - 22.0;
    vec3 bands = max(1.0 - abs(vec3(0.6, 0.0, -0.6) - outside) / 0.9, 0.0);
    return 0.25 * rainbow * bands * bands * smoothstep(0.0, 4.0, metres.y);
}

void main() {
    vec2 metres = unproject(place, eye.z - 4.0).xy, fromLight = metres - vec2(0.0, 0.6 * fall_height) - 45.0 * towardsLight().xy;
    float thick = 1.0 - exp(-0.9 * mist * max(texture(basin, canvasUv(painting)).b - 0.012, 0.0) * billows(metres));
    float bearing = atan(dot(fromLight, vec2(towardsLight().y, -towardsLight().x)), -dot(fromLight, towardsLight().xy));
    float beams = smoothstep(0.45, 0.75, texture(clouds, vec2(1.3 * bearing, 0.004 * now())).g) * bell(5.5 * bearing);
    float haze = 0.2 * sqrt(mist) * beams * smoothstep(-2.0, fall_height, metres.y);
    spray = vec4(encoded(thick * (1.1 * ambient + direct * (0.16 + 0.7 * beams)) + direct * (haze + bow(metres) * min(3.0 * thick, 1.0))) + dither(), thick);

    vec3 ray = skyRay((place - vanishingPoint()) * vec2(1.0, 0.6));
    float cloud = smoothstep(0.48, 0.75, texture(clouds, vec2(0.15, 0.4) * place + 0.003 * now()).b);
    vec2 fromMoon = place - (skyPoint(sky.moon) + vanishingPoint());
    vec3 light = mix(1.4 * clearSky(sky, ray), 0.7 * ambient + 0.7 * direct * (1.0 - 0.8 * sky.darkness), 0.04 + 0.7 * cloud);
    heaven = vec4(encoded(light + sky.moonlight * bell(7.0 * fromMoon)) + dither(), 1.0);
}
