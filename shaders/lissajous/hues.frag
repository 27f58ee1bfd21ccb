// Chooses the colours that a trail goes through as it ages. figure.glsl reads them back.
#include "hue.glsl"
#include "roles.glsl"

void main() {
    float age = (gl_FragCoord.x - 0.5) / 3.0;
    vec3 own = hue(age < 0.5 ? 0.79 + 0.1 * age : 0.6 - 0.3 * age);
    fragColor = vec4(themed(own * sqrt(own), accentsHue(age)), 1.0);
}
