// The lamps of towns along the shore, drawn into `sky` so that the water mirrors them.
#include "bay.glsl"
#include "noise.glsl"
#include "sprite.glsl"

void main() {
    aimLens();
    uint key = seedKey() + 2u * uint(gl_InstanceID);
    vec3 chance = random3(key), more = random3(key + 1u);
    float x = 3.6 * (chance.x - 0.5), built = smoothstep(0.35, 0.8, noise(5.0 * x + 900.0 * u_seed)) * smoothstep(0.15, 0.5, abs(x) / valley);
    vec2 towards = vec2(x, 0.002 + 0.035 * mountains * built * chance.y * chance.y * chance.y);
    float radius = length(vec2(0.0016, 1.1 * skySpan().y / u_resolution.x));
    towards += radius * quadCorner();
    spritePlace = quadCorner();
    spriteEdge = 1.0;
    spriteLight = (inkAt(more.x < 0.8 ? 1 : 3) + 0.2) * built * (0.3 + 0.9 * more.y * more.y) * (0.85 + 0.15 * sin(now() + 60.0 * more.z));
    gl_Position = vec4(2.0 * vec2((towards.x - skySpan().x) / skySpan().y, skyRow(towards.y)) - 1.0, 0.0, 1.0);
}
