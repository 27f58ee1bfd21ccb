// The painted glade, in the light of the hour.

#stage vertex
#include "winter.glsl"

out vec2 painting, screen;
flat out vec3 ambient, direct, flame;

void main() {
    SkyLight sky = winterSky();
    ambient = snowLight(sky);
    direct = (0.42 * sky.sunlight + 0.5 * sky.moonlight + 0.12 * sky.lowGlow) * (1.2 - 0.7 * density);
    flame = flameLight();
    painting = canvasCorner(quadCorner()) * texelFetch(paintedZoom, ivec2(0), 0).r;
    screen = 0.5 + 0.5 * quadCorner();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "glade.glsl"

in vec2 painting, screen;
flat in vec3 ambient, direct, flame;

void main() {
    vec3 painted = texture(canvas, canvasUv(painting)).rgb;
    vec4 haze = texture(air, screen);
    vec2 lit = painted.rg * painted.rg;
    vec3 surface = ambient * lit.x + direct * max(2.2 * lit.x - 0.8, 0.0);
    // The thicker the snow, the sooner things are lost in it.
    float mist = painted.b * (1.0 + (1.6 * density - 0.9) * (1.0 - painted.b));
    float glare = 36.0 * max(painted.g - GLARE - 0.02, 0.0);
    fragColor = vec4(mix(surface, haze.rgb * haze.rgb, mist) + flame * ((lit.y + glare) * (1.0 - mist) + haze.a * haze.a), 1.0);
}
