// The shadows of palm fronds, one quad a leaflet. Those that hang further from the wall are softer.

#stage vertex
#include "complex.glsl"
#include "hash.glsl"
#include "stage.glsl"

const int LEAFLETS = 64;

// Along the leaflet from 0 to 1, and across it in view units.
out vec2 onLeaflet;
flat out float halfWidth, blur;

void main() {
    int frond = gl_InstanceID / LEAFLETS, leaflet = gl_InstanceID % LEAFLETS;
    vec4 dice = random4(seedKey() + uint(frond)), own = random4(seedKey() + uint(gl_InstanceID + 99));
    float along = float(leaflet / 2) / float(LEAFLETS / 2), side = float(leaflet % 2 * 2 - 1);

    // Fronds fan out from two crowns, at opposite corners of the screen.
    vec2 crown = (frond % 2 == 0 ? palm : -palm * vec2(1.0, 1.15)) * mirroring() * extent() + 0.15 * (dice.xy - 0.5);
    float fan = 0.72 * (float(frond / 2) - 1.0) + 0.3 * (dice.z - 0.5) + 0.03 * sin(0.35 * now() + 6.0 * dice.x);
    vec2 heading = times(normalize(-crown), turn(fan)), droop = vec2(0.0, -0.3);
    float reach = (1.25 + 0.45 * dice.w) * (1.0 + 0.6 * wideness()) * (frond % 2 == 0 ? 1.0 : 0.92);
    vec2 root = crown + along * (reach * heading + along * droop), tangent = normalize(reach * heading + 2.0 * along * droop);

    float flutter = 0.035 * sin(0.7 * now() - 5.0 * along + 9.0 * dice.y + own.y);
    vec2 outward = times(tangent, turn(side * (1.0 - 0.8 * along * along + 0.12 * own.x) + flutter));
    float span = (0.34 + 0.08 * own.z) * (1.0 + 1.6 * along - 2.0 * along * along);
    halfWidth = 0.015;
    blur = (0.004 + 0.006 * float((frond / 2 + frond) % 3)) * (1.0 + along) + 0.7 * pixelSize();
    onLeaflet = vec2(0.5 + 0.5 * quadCorner().x, quadCorner().y * (halfWidth + blur) + 0.015 + 0.015 * quadCorner().y);
    gl_Position = clipPosition(root + (span * onLeaflet.x - 0.02) * outward + side * onLeaflet.y * vec2(-outward.y, outward.x));
}

#stage fragment
in vec2 onLeaflet;
flat in float halfWidth, blur;

void main() {
    float along = onLeaflet.x, width = halfWidth * (1.0 - along) * (0.7 + 2.3 * along);
    float away = abs(onLeaflet.y - 0.12 * along * (1.0 - along));
    float cover = smoothstep(-blur, blur, width - away) - smoothstep(-blur, blur, -width - away);
    fragColor = vec4(0.0, 0.0, 0.0, 0.92 * cover * smoothstep(0.0, 0.05, along));
}
