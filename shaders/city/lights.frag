// Works out the light of the sky, where the sun and the moon are, and the colours of the lamps.
#include "flight.glsl"
#include "lights.glsl"
#include "sky-hues.glsl"

// Lamps stay a little warm and the air a little cool, or a palette of one hue would merge them.
vec3 lampColour(vec3 wanted, float kept, vec3 role) {
    vec3 colour = themed(mix(hueLike(wanted), wanted, kept), role);
    return colour * 0.75 / (0.3 + dot(colour, vec3(0.25, 0.65, 0.1)));
}

// The light follows most of the camera's turns. A high sun stands behind one shoulder, so that walls are lit.
void placeLights(inout SkyLight sky) {
    float aside = 0.8 * atan(forward.x, forward.y) + atan(lightAside * min(viewEdge().x, 2.5) / power);
    float turn = mix(lightTurn * smoothstep(-3.0, 0.0, sunHeight()), sign(lightAside) * 1.72, smoothstep(10.0, 19.0, sunHeight()));
    sky.sun = movedAside(sky.sun, aside + turn);
    sky.moon = movedAside(keptBelow(sky.moon, 0.7 * atan((viewEdge().y - horizon) / power)), aside);
}

void main() {
    setCamera();
    vec3 gold = goldHue(), air = lampColour(vec3(0.04, 0.3, 1.0), 0.25, mix(backgroundHue(), secondAccentHue(), 0.4));
    SkyLight sky = skyLight(mix(blueHue(), 0.8 * air, 0.6 * smoothstep(-6.0, 10.0, -sunHeight())), gold);
    placeLights(sky);
    // The eye is used to the lamps, so the night sky looks darker than it does in open country.
    sky.zenith *= 1.0 - 0.6 * sky.darkness;
    sky.horizon *= 1.0 - 0.6 * sky.darkness;
    // A city's air is dusty, which pales the horizon by day and gilds it under a low sun.
    sky.horizon += 0.1 * sky.sunlight;
    sky.glow += 0.7 * gold * bell((sunHeight() - 7.0) / 11.0);
    float lampsOn = smoothstep(-7.0, 4.0, -sunHeight());
    bool isSunUp = sky.sunlight != vec3(0.0);

    int index = int(gl_FragCoord.x);
    fragColor = skyTexel(sky, index);
    if (index == KEY_DIRECTION) fragColor.xyz = isSunUp ? sky.sun : sky.moon;
    if (index == KEY_COLOUR) fragColor = vec4(isSunUp ? sky.sunlight : 0.3 * sky.moonlight, lampsOn);
    if (index == AMBIENT) fragColor.rgb = 0.7 * ambientLight(sky) + sky.sunlight * (0.035 + 0.1 * max(sky.sun.y, 0.0)) + 0.035 * sky.darkness * air;
    if (index == GOLD) fragColor.rgb = gold;
    if (index == STREET_LAMP) fragColor.rgb = lampColour(vec3(1.0, 0.38, 0.05), 0.25, accentHue());
    if (index == NIGHT_AIR) fragColor.rgb = air;
    if (index == TAIL_LIGHT) fragColor.rgb = lampColour(vec3(1.0, 0.03, 0.01), 0.6, secondAccentHue());
    if (index == FLOODLIGHT) fragColor.rgb = lampColour(vec3(0.03, 0.8, 1.0), 0.25, secondAccentHue());
}
