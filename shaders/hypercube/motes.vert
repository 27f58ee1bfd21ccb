// A lamp at each corner, and dust that turns through four dimensions with them.
#include "hash.glsl"
#include "sprite.glsl"
#include "tesseract.glsl"

const int CORNERS = 16;

void main() {
    aim();
    if (gl_InstanceID < CORNERS) {
        vec4 point = turned(corner(gl_InstanceID), 0.0);
        Projected lamp = project(shadowOf(point));
        drawSprite(lamp.point, 0.045 * lamp.scale * swell(point), lamp.blur, (hueAt(point) + 0.3) * 14.0 * lamp.scale);
        return;
    }
    uint key = uint(gl_InstanceID) + seedKey();
    vec4 point = turned(2.0 * normalize(random4(key) - 0.498), 0.6 * now());
    vec3 place = shadowOf(point) * (1.2 + 2.2 * random(key));
    Projected mote = project(place);
    float shown = smoothstep(0.8, 2.0, depthOf(place));
    drawSprite(mote.point, 0.009 * mote.scale, mote.blur, hueAt(point) * 3.0 * shown);
    if (shown == 0.0) gl_Position = NOWHERE;
}
