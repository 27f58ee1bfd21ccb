// The reflections of the lamps on the banks, and of the lights on the nearest bridges.
#include "lamps.glsl"

const int LIGHTS_A_BRIDGE = 20, LIT_BRIDGES = 3;

void main() {
    setScene();
    int index = gl_InstanceID - BANK_LAMPS;
    if (index < 0) {
        drawBankLamp(gl_InstanceID, -1.0);
        return;
    }
    float z = bridgePlace(index / LIGHTS_A_BRIDGE, eye.z), x = (float(index % LIGHTS_A_BRIDGE) - 9.5) * PYLON_PLACE / 5.5;
    float fade = smoothstep(0.0, 1.0, float(LIT_BRIDGES) - (z - eye.z) / BRIDGE_SPACING);
    bool isPylon = abs(abs(x) - PYLON_PLACE) < 0.01;
    vec3 point = vec3(riverMiddle(z) + x, -cableHeight(abs(x), pylonHeight(z)), z);
    drawLight(point, 0.03, (isPylon ? 25.0 : 4.0) * lampsOn() * fade * bridgeColour(z), vec2(3.0, 16.0));
}
