// Enlarges the water, and adds the ripples of its surface, which need the finer grid.

#stage vertex
#include "reef.glsl"

// From where the sun shines in at the screen's top edge, in units of the stage.
out vec2 fromSun;
flat out vec3 glint;

void main() {
    fromSun = stagePoint(quadCorner()) - sunPoint();
    glint = sqrt(colourOf(SHALLOW) + 0.3);
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"
#include "finish.glsl"
#include "view.glsl"

in vec2 fromSun;
flat in vec3 glint;

void main() {
    vec3 colour = textureLod(water, gl_FragCoord.xy / u_resolution, 0.0).rgb;
    vec2 overhead = vec2(0.6 * fromSun.x, 1.0) / max(0.62 + fromSun.y, 0.1) + vec2(fract(0.01 * now()), 0.0);
    float ripple = textureLod(caustics, overhead, 0.0).x * smoothstep(-0.36, 0.1, fromSun.y);
    colour += (1.0 - colour) * min(glint * ripple * (0.08 + 0.9 * (0.3 + ripple) * bell(0.8 * fromSun)), 0.9);
    // Twice the usual, since this is enlarged again.
    fragColor = vec4(colour + 2.0 * dither(), 1.0);
}
