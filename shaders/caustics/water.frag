// The light of the water itself, and in alpha the height of the dunes.
#include "noise.glsl"
#include "seabed.glsl"

flat in vec3 deepHue, shallowHue;

float shafts(vec2 fromSun) {
    float slant = fromSun.x / max(-fromSun.y, 0.1);
    float broad = noise(vec2(7.0 * slant, 0.22 * now())), fine = noise(vec2(23.0 * slant + 0.1 * now(), 0.4 * now()));
    float strength = 0.65 * broad + 0.35 * fine;
    return strength * strength * strength;
}

void main() {
    vec2 p = viewPoint(gl_FragCoord.xy);
    float range = rangeAt(p);
    vec2 fromSun = p - vec2(0.55 * sin(0.013 * now() + 6.0 * u_seed), extent().y / min(u_zoom_scale, 1.0) + 0.9);
    float sunward = 1.0 / (1.0 + 0.75 * dot(fromSun, fromSun));
    sunward *= sunward;
    vec3 light = deepHue * (0.008 + 0.22 * sunward) * (1.0 - 0.75 * clarity(range));
    vec3 tint = mix(deepHue, shallowHue, min(0.4 + 2.0 * sunward, 1.0));
    light += tint * sunward * (0.5 * sunward + 1.5 * sunbeams * shafts(fromSun));
    vec2 sand = sandAt(p, range);
    fragColor = vec4(light, noise(0.9 * sand) + 0.3 * noise(2.7 * sand));
}
