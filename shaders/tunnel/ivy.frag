// Strands of ivy that hang through the skylights, with the daylight on their leaves.
#include "course.glsl"

const float LEAF = 0.034;

#stage vertex
#include "hash.glsl"
#include "project.glsl"

out vec3 point;
// In leaves, from the strand's tip.
out vec2 place;
flat out uint key;
flat out float blur;

void main() {
    int skylight = (firstBay() + 2) / BAYS_A_SKYLIGHT + 2 - gl_InstanceID % 3;
    key = scramble(uint(skylight % 60 * 64 + gl_InstanceID / 3) + seedKey());
    vec3 chance = random3(key);
    float x = 1.15 * SKYLIGHT_RADIUS * sin(6.283 * chance.x), fall = 0.12 + 0.6 * chance.y * chance.y;
    place = vec2(quadCorner().x, quadCorner().y > 0.0 ? fall / LEAF : 0.0);
    float down = fall - LEAF * place.y;
    point = vec3(x + LEAF * place.x + 0.025 * down * sin(0.5 * now() + 9.0 * chance.z), sqrt(1.0 - x * x) - down, skylightAt(skylight));
    blur = (0.5 * pixelSize() * point.z + 0.3 * SPEED * timeStep() / max(point.z, 0.3)) / LEAF;
    gl_Position = point.z > 0.1 ? projected(point) : NOWHERE;
}

#stage fragment
#include "hash.glsl"

in vec3 point;
in vec2 place;
flat in uint key;
flat in float blur;

void main() {
    // Leaves grow on the two sides in turn, and droop to a point.
    float row = place.y + (place.x > 0.0 ? 0.5 : 0.0);
    vec4 own = random4(key + uint(2.0 * floor(row)) + uint(place.x > 0.0));
    vec2 heading = normalize(vec2(0.3 + own.x, -0.7)), fromMiddle = vec2(abs(place.x) - 0.2 - 0.3 * own.y, fract(row) - 0.5);
    float along = dot(fromMiddle, heading), across = dot(fromMiddle, vec2(-heading.y, heading.x)), size = 0.3 + 0.22 * own.z;
    float leaf = smoothstep(-blur, blur, 0.62 * (size - along * along / size) - abs(across));
    float cover = max(leaf, stripe(place.x, 0.04, 2.0 * blur)) * inSight(point, 2.0 * blur * LEAF) * smoothstep(10.0, 7.0, point.z);
    vec3 green = lampLight.ggb * dayLight * (0.015 + 0.9 * own.w * own.w * own.w * leaf);
    fragColor = vec4(throughMist(green, clarityAt(point.z)) * cover * cover, cover);
}
