// The colours that flower.glsl names.
#include "hue.glsl"
#include "roles.glsl"

void main() {
    // Swapping channels turns amber towards yellow, and olive towards green. It leaves grey as it is.
    vec3 amber = hue(0.88), olive = hue(0.72);
    vec3 gold = amber * mix(amber, amber.rrb, 0.95);
    gold = mix(gold, gold.rrb, 0.17);
    vec3 green = olive * mix(olive, olive.grb, 0.9);
    green *= mix(vec3(1.0), vec3(0.55, 1.0, 1.0), 1.0 - min(green.r, min(green.g, green.b)) / max(green.r, max(green.g, green.b)));

    vec3 own[5] = vec3[](gold, gold, amber * amber * mix(amber, gold, 0.7), green, mix(gold, sqrt(green), 0.4));
    vec3 inTheme[5] = vec3[](accentHue(), mix(secondAccentHue(), accentHue(), 0.25), secondAccentHue() * secondAccentHue(),
                             backgroundHue() * backgroundHue(), mix(backgroundHue(), secondAccentHue(), 0.5));
    int index = int(gl_FragCoord.x);
    vec3 colour = themed(own[index], inTheme[index]);
    // Deep blue petals would be dim.
    if (index < 2) colour = mix(sqrt(colour), colour, smoothstep(0.1, 0.4, saver_luminance(colour)));
    // A pale flower would glare.
    fragColor = vec4(colour / (1.0 + min(colour.r, min(colour.g, colour.b))), 1.0);
}
