// Open water as it shows on screen: bright under the surface, dark below, and crossed by shafts of sunlight.
#include "reef.glsl"

#stage vertex

out vec2 point;
out vec2 fromSun;
out float height;
flat out mat2x3 hues;

void main() {
    point = stagePoint(quadCorner());
    fromSun = point - sunPoint();
    height = 0.5 + 0.5 * quadCorner().y;
    hues = mat2x3(colourOf(DEEP), colourOf(SHALLOW));
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"
#include "finish.glsl"

in vec2 point;
in vec2 fromSun;
in float height;
flat in mat2x3 hues;

void main() {
    float bearing = (fromSun.x + 0.35) / (0.9 - fromSun.y), sun = bell(fromSun * vec2(0.62, 0.85));
    float shafts = noise(vec2(7.0 * bearing + 0.05 * now(), 0.16 * now()));
    shafts *= shafts * (0.4 + noise(vec2(19.0 * bearing - 0.08 * now(), 0.3 * now())));

    vec3 light = hues[0] * (0.012 + 0.06 * smoothstep(0.0, 0.7, height)) * (0.35 + bell(0.3 * fromSun.x));
    light += hues[1] * (sun * (0.2 + 0.75 * shafts) + 0.03 * shafts * height) * smoothstep(0.0, 0.6, height);
    light += sun * sun * sun * (0.08 + 0.4 * shafts);

    // The banks that the farthest corals stand on.
    for (int row = 0; row < 3; row++) {
        vec2 slid = point + FAR_NEARNESS[row] * travel();
        light *= mix(0.6, 1.0, smoothstep(-0.1, 0.12, slid.y - groundHeight(row, slid.x)));
    }
    fragColor = vec4(sqrt(toneMap(light)), 1.0);
}
