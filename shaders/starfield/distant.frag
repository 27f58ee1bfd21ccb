// Stars too far away to move, one triangle each. They crowd along the Milky Way, and its dust hides some.

#stage vertex
#include "flight.glsl"

out vec2 offset;
flat out vec3 light;

void main() {
    int index = gl_VertexID / 3;
    vec3 dice = random3(uint(index) + seedKey());
    vec4 more = random4(uint(index) + seedKey());
    float across = 2.0 * dice.y - 1.0, span = 1.3 + length(extent()) / min(u_zoom_scale, 1.0);
    vec2 place = span * vec2(2.0 * dice.x - 1.0, across * (0.3 + 0.55 * across * across));
    float through = textureLod(panorama, 0.5 + place / PANORAMA_SIZE, 0.0).a;

    float sharp = 0.0022 / u_zoom_scale, radius = length(vec2(sharp, 1.1 * pixelSize()));
    light = mix(starHue(dice.z), vec3(1.0), 0.3) * 16.0 * pow(30.0 / (float(index) + 30.0), 0.75) * pow(sharp / radius, 1.5) * mix(through, 1.0, more.x * more.x);
    offset = 2.0 * rotate(TAU * float(gl_VertexID % 3) / 3.0)[0];
    gl_Position = clipPosition(magnified * (bank() * (place - look)) + radius * offset);
}

#stage fragment
in vec2 offset;
flat in vec3 light;

void main() {
    float inside = max(1.0 - dot(offset, offset), 0.0);
    fragColor = vec4(light * inside * inside * inside, 0.0);
}
