// The line that each spark draws in a long exposure.

#stage vertex
#include "grid-point.glsl"
#include "sparks.glsl"
#include "tree.glsl"

out float across;
out vec3 light;
// From the trunk's axis in its radii, above its top, and behind it.
out vec3 byTrunk;

void main() {
    aimLens(0.012);
    int back = gridVertex().x;
    vec4 here = sparkAt(gl_InstanceID, back);
    vec2 chance = random2(uint(gl_InstanceID) + 700u);
    Projected seen = project(here.xyz);
    vec2 heading = normalize(project(sparkAt(gl_InstanceID, max(back - 1, 0)).xyz).point - project(sparkAt(gl_InstanceID, min(back + 1, PIECES)).xyz).point + 1e-7);

    float fresh = 1.0 - gridPoint().x, radius = GIRTH * thickness * (0.5 + chance.x * chance.x) * min(seen.scale, 1.0);
    float spread = length(vec3(radius, 0.5 * min(seen.blur, 0.02), 1.2 * pixelSize()));
    float strength = (0.5 + 6.0 * chance.x * chance.x * chance.x) * fresh * (0.6 + sparkle * pow(fresh, 6.0));
    light = 2.2 * sparkHue(chance.y * 0.6 + 0.5 * fresh - 0.08 * here.y) * strength * here.w * radius / spread * smoothstep(1.0, 2.2, depthOf(here.xyz));
    across = 2.0 * gridPoint().y - 1.0;
    vec2 sight = normalize(-lens.eye.xz);
    byTrunk = vec3(dot(here.xz, vec2(sight.y, -sight.x)) / TRUNK_RADIUS, here.y - TRUNK_HEIGHT, dot(here.xz, sight));
    bool shows = depthOf(sparkAt(gl_InstanceID, PIECES / 2).xyz) > 1.0;
    gl_Position = shows ? clipPosition(seen.point + spread * across * vec2(-heading.y, heading.x)) : NOWHERE;
}

#stage fragment
in float across;
in vec3 light, byTrunk;

void main() {
    float profile = max(1.0 - across * across, 0.0);
    bool isHidden = abs(byTrunk.x) < 0.85 && byTrunk.y < 0.0 && byTrunk.z > 0.0;
    fragColor = vec4(isHidden ? vec3(0.0) : light * profile * profile * profile, 0.0);
}
