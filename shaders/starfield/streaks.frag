// The track that a star leaves in a long exposure. It thins and dims from its head to its tail.

#stage vertex
#include "flight.glsl"
#include "grid-point.glsl"

// Across the track in radii, from its head at 0 to its tail at 1, and past its head in radii.
out vec3 place;
out vec3 light;

void main() {
    Star star = starAt(gl_InstanceID);
    gl_Position = NOWHERE;
    if (star.brightness <= 0.0) return;
    float exposure = streaks * (16.0 * speed() + 0.6 * curl), along = gridPoint().x, side = 2.0 * gridPoint().y - 1.0;
    vec3 here = seenAt(star, along * exposure), head = seenAt(star, 0.0);
    vec2 back = normalize(seenAt(star, along * exposure + 0.05).xy - here.xy + 1e-7);

    float sharp = (0.0005 + 0.0016 * sqrt(star.brightness)) / (max(here.z, 0.0) + 0.12), radius = length(vec2(sharp, 1.3 * pixelSize()));
    light = 2.6 * lightOf(star, head.z) * sharp / radius;
    float cap = along == 0.0 ? -1.0 : 0.0;
    place = vec3(side, along, distance(here.xy, head.xy) / radius + cap);
    if (head.z > 0.01) gl_Position = clipPosition(here.xy + radius * (cap * back + side * vec2(-back.y, back.x)));
}

#stage fragment
in vec3 place, light;

void main() {
    float past = min(place.z, 0.0), body = max(1.0 - place.x * place.x - past * past, 0.0), left = 1.0 - place.y;
    fragColor = vec4(light * body * body * body * left * left * left, 0.0);
}
