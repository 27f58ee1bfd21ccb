// The disc of a lens, a little brighter at its rim.

#stage vertex
// Lights far out of focus: windows, street lamps, and traffic that crawls both ways. Over a desktop, they are faint
// glints of its own colours.
#include "desktop.glsl"
#include "hash.glsl"
#include "twilight.glsl"

out vec2 place;
flat out vec3 light;
flat out float softness;

void main() {
    uint key = seedKey() + 2u * uint(gl_InstanceID);
    vec4 home = random4(key), chance = random4(key + 1u);
    bool isTraffic = gl_InstanceID % 4 == 0;
    float near = chance.x * chance.x * chance.x, radius = defocus * (0.055 + 0.11 * near);

    // The street is wider than the screen, and slides past with the near lights fastest.
    float pace = isTraffic ? (home.y < 0.5 ? 0.05 : -0.04) * (0.6 + near) : 0.004 + 0.01 * near;
    float street = max(extent().x, 1.3) + 0.9, x = street * (2.0 * fract(home.x + 0.5 * pace * now() / street) - 1.0);
    float tower = 0.55 + 0.45 * sin(23.0 * home.x + 40.0 * u_seed);
    float y = isTraffic ? -0.4 - 0.35 * near - 0.3 * home.y : 1.4 * tower * home.y * home.y - 0.1 - 0.45 * home.w;
    vec2 centre = vec2(x, y * extent().y + 0.04 * wander(0.05));

    float glow = 0.5 + 0.5 * sin((0.05 + 0.2 * chance.z) * now() + 40.0 * chance.w);
    float strength = (0.07 + 3.2 * pow(chance.y, 5.0)) * glow * (1.0 - 0.6 * near) * smoothstep(0.0, 0.3, street - abs(x));
    vec3 colour = hueLoop(isTraffic ? 0.45 + 0.35 * step(0.5, home.y) : home.z);
    if (gl_InstanceID % 7 == 3) colour = twilight(0.0, 0.3);
    light = strength * colour * (0.4 + 0.6 * colour);
    if (hasDesktop()) light = 0.14 * light + 0.25 * strength * desktopExposure() * desktopAt(centre / extent(), 0.03);

    // A wider disc spreads its light more thinly.
    light /= defocus * sqrt(defocus);

    place = quadCorner();
    softness = 0.1 + 2.0 * pixelSize() / radius;
    gl_Position = clipPosition(centre + radius * place);
}

#stage fragment
in vec2 place;
flat in vec3 light;
flat in float softness;

void main() {
    float squared = dot(place, place);
    fragColor = vec4(light * smoothstep(0.0, 2.0 * softness, 1.0 - squared) * (0.8 + 0.35 * squared), 0.0);
}
