// Each beam as it is now, which the gauze dims.

#stage vertex
#include "figure.glsl"

out vec3 point, light;
out float across, reach;

const float RADIUS = 0.008;

void main() {
    aim();
    reach = THROW * (0.5 + 0.5 * quadCorner().x);
    vec3 end = figurePoint(gl_InstanceID, 0.0), side = normalize(cross(end - PROJECTOR, lens.eye - PROJECTOR));
    point = mix(PROJECTOR, end, reach);
    float spread = length(vec2(RADIUS, 2.0 * blurAt(depthOf(point)).y));
    across = quadCorner().y;
    light = 3.0 * (figureHue(gl_InstanceID, 0.0) + 0.06) * RADIUS / spread;
    gl_Position = gl_InstanceID < comets ? throughLens(point + spread * across * side) : NOWHERE;
}

#stage fragment
#include "smoke.glsl"

in vec3 point, light;
in float across, reach;

void main() {
    float profile = 1.0 - across * across;
    fragColor = vec4(light * profile * profile * (0.2 + smokeAt(point)) * (reach < 1.0 ? 1.0 : 0.4 * (1.0 - smoothstep(1.0, 1.9, reach))), 0.0);
}
