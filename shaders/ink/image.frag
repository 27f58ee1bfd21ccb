// Lays the ink over the water.
#include "layers.glsl"
#include "roles.glsl"

flat in mat3 hues;

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    vec4 layers = texture(ink, place), behind = texture(water, place);
    vec2 lit = layers.xy / (layers.z + 1e-5);
    vec3 colour = mixedHue(lit, hues);

    // Pale inks are dimmed, or they would glare. Faint light has come through more ink, and is deeper in colour.
    float light = layers.a / (1.0 + 0.3 * layers.a) * behind.a * (lit.x + lit.y) / (0.5 + saver_luminance(colour));
    vec3 scattered = light * (colour * mix(colour, vec3(1.0), min(0.35 + 0.6 * light, 1.0)) + 0.03 * light);
    fragColor = vec4(behind.rgb * (1.0 - coverOf(layers)) + scattered, 1.0);
}
