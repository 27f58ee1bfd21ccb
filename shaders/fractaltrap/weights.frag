// How many beads are worth drawing among all the copies of a bead at this point. Each round looks one step further back.
#include "falloff.glsl"
#include "set.glsl"

// A copy counts for its size to this power, which is a little over the set's dimension.
const float DIMENSION = 1.8;

float weightAt(vec2 z) { return u_iteration == 0 ? 0.0 : textureLod(weights, 0.5 + 0.5 * z / SPAN, 0.0).r; }

void main() {
    JuliaSet set = chosenSet();
    vec2 z = SPAN * (2.0 * gl_FragCoord.xy / u_resolution - 1.0), root = squareRoot(z - set.c + 1e-6);
    vec2 seen = onTable(z, set) / (reach * vec2(extent().x, 1.3 * extent().y));
    float shrink = pow(2.0 * length(root) + 0.03, -DIMENSION);
    float weight = bell(dot(seen, seen)) + 0.01 + shrink * (weightAt(root) + weightAt(-root));
    fragColor = vec4(distance(z, set.gem) < 0.8 * gemRadius() ? 0.01 : min(weight, 3e4));
}
