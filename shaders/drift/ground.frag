// The ground, from the back, in the filaments' light and the mist.

#stage vertex
#include "field.glsl"
#include "fluid.glsl"
#include "grid-point.glsl"

out vec3 light;

void main() {
    lens = cameraLens(0.0);
    vec2 point = vec2(2.0 * gridPoint().x - 1.0, 1.0 - 2.0 * gridPoint().y) * extent() * 0.98;
    vec4 lie = textureLod(combed, fluidPlace(point), 0.0);
    vec3 ground = inWorld(point, lie.z), own = (0.12 + 0.1 * glow) * (0.4 + 0.6 * lie.w) * textureLod(lights, fluidPlace(point), 0.0).rgb;
    light = mix(mistAlong(normalize(ground - lens.eye)), own, clearness(-ground.z) * smoothstep(0.0, 0.06, gridPoint().y));
    gl_Position = throughLens(ground);
}

#stage fragment
in vec3 light;

void main() { fragColor = vec4(light, 1.0); }
