// The colours of a dying ember and of a fresh spark.
#include "natural-hue.glsl"
#include "roles.glsl"

void main() {
    bool isFresh = gl_FragCoord.x > 1.0;
    vec3 own = naturalHue(isFresh ? vec3(1.0, 0.5, 0.1) : vec3(1.0, 0.16, 0.015), 0.45);
    fragColor = vec4(themed(own, 0.8 * (isFresh ? accentHue() : secondAccentHue())), 1.0);
}
