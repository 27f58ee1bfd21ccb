// The soft part of the view: the desktop out of focus, or else the glow of a city on low cloud.
#include "complex.glsl"
#include "desktop.glsl"
#include "falloff.glsl"
#include "noise.glsl"
#include "roles.glsl"
#include "twilight.glsl"

const int TAPS = 16;
const float DEFOCUS = 0.028;

vec3 defocusedDesktop() {
    vec2 point = 2.0 * gl_FragCoord.xy / u_resolution - 1.0, arm = vec2(DEFOCUS * defocus, 0.0);
    vec3 sum = vec3(0.0);
    for (int tap = 0; tap < TAPS; tap++) {
        arm = times(arm, turn(2.4));
        sum += desktopAt(point + sqrt((float(tap) + 0.5) / float(TAPS)) * arm / extent(), 0.3 * DEFOCUS * defocus);
    }
    return sum / float(TAPS) * desktopExposure();
}

void main() {
    vec2 p = viewPoint(gl_FragCoord.xy);
    float cloud = fbm(p * vec2(0.7, 1.1) + vec2(0.035 * now(), 70.0 * u_seed), 2), height = p.y / extent().y;
    vec3 sky = twilight(0.1, 0.15) * themed(1.0, 0.55);
    if (hasDesktop()) {
        // White would only dim to grey, so it takes the colours of dusk: the sky's above, and a lamp's below.
        vec3 dusk = mix(themed(hueLoop(0.6), accentHue()) + 0.1, sky + 0.06, smoothstep(-0.9, 0.5, height + 2.0 * cloud - 1.0));
        vec3 lit = mix(vec3(1.0), dusk, mix(0.9, 0.15, min(desktopExposure(), 1.0))) * (0.5 + 3.0 * cloud * cloud);
        fragColor = vec4(defocusedDesktop() * lit * bell(0.45 * p / extent()) + 0.008 * cloud * sky, 1.0);
        return;
    }
    // The city lights the cloud from below.
    float above = (height / city_size - horizon + 0.25 * skyline) / sqrt(skyline);
    vec3 street = themed(hueLoop(0.5 + 0.15 * sin(0.9 * p.x + 0.02 * now())), 0.7 * accentHue()) * bell(above / 0.45);
    fragColor = vec4(sky_light * (0.045 * sky * smoothstep(-0.95, 1.25, above) + 0.04 * street) * (0.15 + 2.0 * cloud * cloud), 1.0);
}
