// The disc of a lens, a little brighter at its rim.

#stage vertex
// Lights far out of focus: windows, street lamps, and traffic that crawls both ways. Over a desktop, they are faint
// glints of its own colours.
#include "desktop.glsl"
#include "hash.glsl"
#include "roles.glsl"
#include "twilight.glsl"

out vec2 place;
flat out vec3 light;
flat out float softness;

// Lights after this many are faint and far.
const int MAIN_LIGHTS = 260;

struct Lamp {
    vec2 centre;
    float near;     // from 0 to 1
    float strength;
    float hue;      // along the palette
};

// The street is wider than the screen, and slides past with the near lights fastest.
Lamp acrossStreet(vec4 home, float near, bool isTraffic) {
    float pace = isTraffic ? (home.y < 0.5 ? 0.05 : -0.04) * (0.6 + near) : 0.004 + 0.01 * near;
    float street = max(extent().x, 1.3) / min(city_size * u_zoom_scale, 1.0) + 0.9;
    float x = street * (2.0 * fract(home.x + 0.5 * pace * now() / street) - 1.0);
    float tower = 0.55 + 0.45 * sin(23.0 * home.x + 40.0 * u_seed);
    float y = isTraffic ? -0.4 - 0.35 * near - 0.3 * home.y : 1.4 * tower * home.y * home.y - 0.1 - 0.45 * home.w;
    float hue = isTraffic ? 0.45 + 0.35 * step(0.5, home.y) : home.z;
    return Lamp(vec2(x, (horizon + skyline * y) * extent().y), near, smoothstep(0.0, 0.3, street - abs(x)), hue);
}

// Headlights come up one side and tail lights go down the other, between two rows of lamps and then the windows.
Lamp alongStreet(vec4 home, bool isTraffic, bool isStreetLamp) {
    float side = home.y < 0.5 ? -1.0 : 1.0, aside = fract(2.0 * home.y);
    float along = fract(home.x + now() * (isTraffic ? 0.012 * side : -0.0012)), scale = exp(-3.0 * along);
    vec2 place = vec2(2.6 + 1.5 * aside, 3.4 * home.w * home.w - 0.5);
    float hue = home.z;
    if (isTraffic) place = vec2(0.3 + 1.3 * aside, -1.0), hue = 0.66 - 0.22 * side;
    if (isStreetLamp) place = vec2(2.0, 1.3), hue = 0.72;
    vec2 centre = vec2(vanishing, horizon) * extent() + 1.3 * scale * vec2(side, 1.0) * place;
    float strength = smoothstep(0.0, 0.1, along) * (1.0 - smoothstep(0.6, 1.0, along));
    return Lamp(centre, 1.3 * scale - 0.15, strength, hue);
}

void main() {
    uint key = seedKey() + 3u * uint(gl_InstanceID);
    vec4 home = random4(key), chance = random4(key + 1u);
    bool isTraffic = gl_InstanceID % 4 == 0, isStreetLamp = gl_InstanceID % 8 == 1, isAhead = random(key + 2u) < avenue;
    Lamp lamp = acrossStreet(home, chance.x * chance.x * chance.x, isTraffic);
    if (isAhead) lamp = alongStreet(home, isTraffic, isStreetLamp);
    vec2 centre = lamp.centre + vec2(0.0, 0.04 * wander(0.05));
    float radius = defocus * disc_size * (0.055 + 0.11 * lamp.near);

    float glow = 0.5 + 0.5 * sin((0.05 + 0.2 * chance.z) * now() + 40.0 * chance.w);
    float strength = (0.07 + 3.2 * pow(chance.y, 5.0)) * glow * (1.0 - 0.8 * avenue);
    if (isAhead) strength = isTraffic || isStreetLamp ? 0.15 + 0.9 * chance.y * chance.y : strength * 2.0;
    strength *= lamp.strength * (1.0 - 0.5 * lamp.near) / disc_size;
    if (gl_InstanceID >= MAIN_LIGHTS) strength *= 0.3, radius *= 0.5;

    vec3 colour = themed(hueLoop(lamp.hue), pow(abs(lamp.hue - 0.4) < 0.14 ? secondAccentHue() : accentHue(), vec3(0.75)));
    if (gl_InstanceID % 7 == 3) colour = themed(twilight(0.0, 0.3), 0.6 * foregroundHue());
    light = strength * colour * (0.4 + 0.6 * colour);
    if (hasDesktop()) light = 0.14 * light + 0.25 * strength * desktopExposure() * desktopAt(centre / extent(), 0.03);

    // A wider disc spreads its light more thinly.
    light /= defocus * sqrt(defocus);

    place = quadCorner();
    softness = (FINE == 1 ? 0.05 : 0.1) + 2.0 * pixelSize() / radius;
    gl_Position = clipPosition(city_size * (centre + radius * place));
}

#stage fragment
#include "noise.glsl"

in vec2 place;
flat in vec3 light;
flat in float softness;

void main() {
    float squared = dot(place, place);
    vec3 inside = vec3(1.0 - squared);
    float shade = 0.8 + 0.35 * squared;
#if FINE
    inside -= vec3(0.0, 0.025, 0.05);
    shade *= 0.88 + 0.24 * fbm(5.0 * place, 2) + 0.04 * sin(40.0 * squared) * squared * (1.0 - smoothstep(0.07, 0.15, softness));
#endif
    fragColor = vec4(light * smoothstep(0.0, 2.0 * softness, inside) * shade, 0.0);
}
