// The lamp, and dust that drifts through its light.
#include "hash.glsl"
#include "sprite.glsl"
#include "tesseract.glsl"

void main() {
    aim();
    if (gl_InstanceID == 0) {
        Projected lamp = project(vec3(0.0));
        drawSprite(lamp.point, 0.1 * lamp.scale, 0.0, 40.0 * lampHue());
        return;
    }
    uint key = uint(gl_InstanceID) + seedKey();
    vec3 chance = random3(key), place = (chance - 0.5) * vec3(11.0, 5.0, 10.0) + 0.5 * sin(0.07 * now() + 40.0 * chance.yzx);
    Projected mote = project(place);
    float shown = smoothstep(0.8, 2.0, depthOf(place));
    drawSprite(mote.point, 0.008 * mote.scale, mote.blur, shade(random(key + 1u)) * 25.0 * shown / (3.0 + dot(place, place)));
    if (shown == 0.0) gl_Position = NOWHERE;
}
