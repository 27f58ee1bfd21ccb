// The stars that the eclipse lets through.
#include "hash.glsl"
#include "sprite.glsl"
#include "stage.glsl"

void main() {
    aim();
    vec4 chance = random4(seedKey() + uint(gl_InstanceID));
    vec2 reach = (extent() + 0.05) / u_zoom_scale;
    vec2 point = (2.0 * fract(chance.xy + vec2(0.0008 * now() + 0.5 * skyPan() / reach.x, 0.0)) - 1.0) * reach;
    point.y += lensShift.y + reach.y;
    vec3 disc = moonDisc();
    float shown = smoothstep(0.15, 0.6, point.y - lensShift.y) * smoothstep(0.02, 0.4, distance(point - lensShift, disc.xy) - disc.z);
    float twinkle = 0.8 + 0.2 * sin((0.5 + chance.w) * now() + 40.0 * chance.x);
    float brightness = 5.0 * pow(float(gl_InstanceID) / 3.0 + 1.0, -0.9);
    drawSprite(point, 0.003, 0.0, shown * twinkle * brightness * mix(vec3(0.7), markHue(), 0.6 * chance.z));
}
