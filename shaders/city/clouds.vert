// Rows of cumulus behind the skyline, from far to near. The wind carries them round the horizon.
#include "air.glsl"
#include "cloud-layer.glsl"
#include "cumulus.glsl"

const int CLOUD_ROWS = 4, CLOUDS_A_ROW = 12;
const float SPREAD = 4.0;  // radians

void lightCloud(SkyLight sky, CloudLight light, vec3 direction, float height, float clarity) {
    sunlight = clarity * light.colour * mix(0.5 + 1.0 * max(height, 0.0), 0.9, light.overhead);
    vec3 ambient = clarity * (0.5 * ambientLight(sky) + 1.1 * sky.zenith);
    topLight = ambient * (1.5 - light.overhead) + 0.5 * clarity * light.overhead * light.colour;
    // At night the city lights their bases.
    vec3 lamps = 0.035 * sky.darkness * warm() * max(1.0 - 1.6 * height, 0.0);
    airLight = (1.0 - clarity) * airAlong(direction) + 0.35 * ambient + clarity * lamps;
}

void main() {
    setCamera();
    uint key = uint(gl_InstanceID) + seedKey();
    vec4 dice = random4(key);
    float row = float(CLOUD_ROWS - 1 - gl_InstanceID / CLOUDS_A_ROW), range = 2.6 * pow(1.4, row + 0.8 * dice.x);
    float way = (float(gl_InstanceID % CLOUDS_A_ROW) + dice.y) / float(CLOUDS_A_ROW) + 0.0016 * now() / range;
    float bearing = SPREAD * (fract(way) - 0.5);
    vec3 middle = vec3(sin(bearing), 0.4 / range, cos(bearing)), seen = seenFromEye(eye + middle);

    bool isTower = row > 0.0 && dice.z < 0.3;
    // They gather in banks, and the largest stand in the middle of each.
    float bank = noise(7.0 * fract(way) + 90.0 * u_seed) + cloudiness + 0.13 * row - 0.76 - 0.3 * random(key);
    float presence = smoothstep(0.0, 0.1, bank);
    float size = (0.56 + 0.12 * row) * (0.75 + 0.5 * dice.w + 0.6 * max(bank, 0.0)) * sqrt(presence) / range;
    vec2 corner = cumulusCorner(isTower);
    vec2 point = inView(seen) + power * size * corner * vec2(1.25, isTower ? 0.9 : 0.62);
    gl_Position = seen.z > 0.3 ? clipPosition(point) : NOWHERE;

    SkyLight sky = storedSky(lights);
    CloudLight light = cloudLight(sky, storedLight(GOLD).rgb);
    vec3 direction = normalize(rayThrough(point));
    setCumulus(isTower, random2(key), pixelSize() / max(power * size, 1e-4), middle, direction, light.direction);
    lightCloud(sky, light, direction, corner.y, exp(-0.22 * haze * range / (1.0 + 2.0 * max(corner.y, 0.0))));
    opacity = presence * smoothstep(0.0, 0.2, 0.5 * SPREAD - abs(bearing));
}
