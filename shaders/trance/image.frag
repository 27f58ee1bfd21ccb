// The veils, and behind them their echo.

#stage vertex
#include "forms.glsl"
#include "grid-point.glsl"

out vec4 places;
flat out float echoing;
flat out vec3 faded;

void main() {
    Music music = heard();
    vec2 place = gridPoint(), point = viewPoint(place * u_resolution) - centre;
    places = vec4(place, 0.5 + 0.5 * clipPosition(centre + echoOf(formOf(music), point)).xy);
    echoing = echo * presenceOf(music) * (formOf(music) == POLES ? 0.8 : 0.06);
    faded = fadedColour();
    gl_Position = vec4(2.0 * place - 1.0, 0.0, 1.0);
}

#stage fragment
in vec4 places;
flat in float echoing;
flat in vec3 faded;

void main() {
    vec3 light = textureLod(veils, places.xy, 0.0).rgb + echoing * textureLod(veils, places.zw, 0.0).rgb;
    float peak = max(light.r, max(light.g, light.b));
    light = mix(peak * faded, light, peak / (0.05 + peak));
    fragColor = vec4(light * (0.25 + 3.2 * peak / (0.7 + peak)), 1.0);
}
