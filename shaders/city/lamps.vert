// The lamps on the banks, and the cars on the bridges, the bank roads and the streets.
#include "lamps.glsl"

const int BRIDGE_CARS = 80, BANK_CARS = 260;
const float TRAFFIC_REACH = 24.0;

// By day a car is a speck of sunlit paint.
vec3 carLight(bool isOncoming) { return (isOncoming ? vec3(1.0, 0.9, 0.75) : storedLight(TAIL_LIGHT).rgb) * (0.2 + 0.8 * lampsOn()); }

void drawBridgeCar(int index) {
    int perBridge = BRIDGE_CARS / 4;
    // A bridge keeps its cars as it comes nearer.
    float z = bridgePlace(index / perBridge, eye.z), heading = float(index % 2 * 2 - 1);
    vec2 chance = random2(cellKey(ivec2(z, index % perBridge)));
    float along = 2.0 * fract(chance.x + (0.04 + 0.015 * chance.y) * now()) - 1.0;
    vec3 point = vec3(riverMiddle(z) + heading * along * BANK_ROAD, DECK_HEIGHT, z + heading * (0.025 + 0.04 * chance.y));
    float fade = fadeOut(0.9, 1.0, abs(along)) * fadeOut(3.0, 4.0, (z - eye.z) / BRIDGE_SPACING);
    drawLight(point, 0.009, 9.0 * fade * carLight(heading > 0.0), WITH_HALO);
}

void drawBankCar(int index) {
    float side = float(index % 2 * 2 - 1), heading = float((index & 2) - 1), lane = float(index >> 2 & 1);
    vec2 chance = random2(uint(index) + seedKey());
    float ahead = mod(TRAFFIC_REACH * chance.x + heading * (0.25 - 0.05 * lane) * now() - eye.z, TRAFFIC_REACH);
    float z = eye.z + ahead;
    vec3 point = vec3(riverMiddle(z) + side * BANK_ROAD + heading * (0.035 + 0.055 * lane), 0.01, z);
    float strength = (7.0 + 9.0 * chance.y) * fadeOut(0.7, 1.0, ahead / TRAFFIC_REACH);
    drawLight(point, 0.01, strength * carLight(heading < 0.0), WITH_HALO);
}

// These keep to the streets that run with the river, since the buildings hide the others.
void drawStreetCar(int index) {
    const float STREETS = 16.0, REACH = 14.0;
    float heading = float(index % 2 * 2 - 1);
    vec2 chance = random2(uint(index) + seedKey());
    float aside = mod(float(index / 2) - eye.x, STREETS) - 0.5 * STREETS;
    float ahead = mod(REACH * chance.x + heading * 0.12 * now() - eye.z, REACH);
    vec3 point = vec3(eye.x + aside + 0.03 * heading, 0.01, eye.z + ahead);
    float fade = smoothstep(0.0, 0.3, 1.0 - ahead / REACH) * smoothstep(0.0, 1.0, 0.5 * STREETS - abs(aside));
    fade *= smoothstep(0.1, 0.3, abs(point.x - riverMiddle(point.z)) - BANK_ROAD);
    drawLight(point, 0.01, 10.0 * fade * carLight(heading < 0.0), WITH_HALO);
}

void main() {
    setScene();
    if (gl_InstanceID < BANK_LAMPS) drawBankLamp(gl_InstanceID, 1.0);
    else if (gl_InstanceID < BANK_LAMPS + BRIDGE_CARS) drawBridgeCar(gl_InstanceID - BANK_LAMPS);
    else if (gl_InstanceID < BANK_LAMPS + BRIDGE_CARS + BANK_CARS) drawBankCar(gl_InstanceID);
    else drawStreetCar(gl_InstanceID);
}
