// The pool: a rippled reflection, green water, and foam that drifts out from the fall.
#include "screen.glsl"

#stage vertex
flat out vec3 depths;
flat out vec2 toScreen;

void main() {
    depths = themed(mix(vec3(0.05, 0.6, 0.48), hue(0.5), 0.25), accentHue());
    toScreen = 0.5 * u_zoom_scale / extent();
    coverBox(vec2(-1e3), vec2(1e3, horizon()));
}

#stage fragment
#include "falloff.glsl"

flat in vec3 depths;
flat in vec2 toScreen;

void main() {
    vec2 uv = canvasUv(painting);
    vec4 landing = texture(basin, uv);
    float open = max(1.0 - 4.0 * texture(canvas, uv).b, 0.0), range = poolRange(place.y), churn = landing.g;
    vec2 metres = unproject(place, range).xz;
    vec4 swell = texture(clouds, vec2(metres.x, length(metres) - 0.45 * now()) / vec2(9.0, 6.0)) - 0.5;
    vec4 chop = texture(clouds, (metres + vec2(0.1, -0.22) * now()) / vec2(3.5, 2.2) + 0.1 * swell.ba) - 0.5;
    vec2 slope = (swell.rg + 0.6 * chop.rg) * (0.6 + 2.0 * min(churn, 0.5));

    vec2 mirrored = vec2(0.0, landing.r) + slope * vec2(0.1, 0.4) * min(0.1 + 1.5 * landing.r, 1.0);
    vec3 reflected = decoded(texture(view, screen + mirrored * toScreen).rgb);
    vec3 body = depths * (0.5 * ambient + 0.3 * direct) * (0.03 + 1.6 * min(churn, 0.5));
    vec3 light = mix(body, reflected, fresnel(clamp(eye.y / range + 0.4 * slope.y, 0.0, 1.0), 0.15) * (0.85 - min(churn, 0.5)));
    float foam = smoothstep(0.25, 0.7, sqrt(churn) * (0.75 + 1.6 * swell.b + 1.2 * chop.a));
    light = mix(light, (1.3 * ambient + 0.3 * direct) * (1.0 + chop.b), foam);
    float hidden = texture(air, screen).a * smoothstep(0.3, 0.75, range / eye.z);
    fragColor = vec4(decoded(texture(view, screen).rgb) + open * light * (1.0 - hidden), 1.0);
}
