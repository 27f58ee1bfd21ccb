// The mark's image in the water. Ripples move it more, the further it lies from the mark's foot.
#include "plane.glsl"

#stage vertex
flat out vec3 eye;
flat out float water, pixel, isChanging;

void main() {
    Act act = thisAct();
    drawPlane(act, vec2(0.03, 0.06), vec2(0.03, 0.05));
    place.y = min(2.0 * waterLevel - place.y, waterLevel);
    gl_Position = throughShiftedLens(vec3(place, 0.0));
    eye = lens.eye;
    water = waterLevel;
    pixel = pixelSize() * lens.focus / lens.power;
    isChanging = float(!isSettled(act));
    if (isHidden(act)) drawNothing();
}

#stage fragment
#include "water.glsl"

flat in vec3 eye;
flat in float water, pixel, isChanging;

void main() {
    float under = water - place.y, drop = eye.y - place.y, share = (eye.y - water) / drop;
    float slope = slopeAt(mix(eye.xz, vec2(place.x, 0.0), share), 0.5 * pixel * eye.z * share / drop);
    vec2 source = vec2(place.x, water + under) + min(under, 0.3) * slope * vec2(0.08, 0.4);
    vec4 mark = markAt(source, floor(log2(pixel * toUv.x * float(textureSize(u_logo, 0).x)) + 0.8));
    float there = isChanging == 1.0 ? 1.0 - smoothstep(-0.3, 0.1, absenceAt(source)) : 1.0;
    float strength = 0.42 * (1.0 + 2.0 * slope) / (1.0 + 130.0 * under * under);
    vec3 metal = hueAt(source, 3.0);
    float lit = own_colors ? mark.r : mark.b;
    fragColor = there * vec4(strength * lit * lit * metal * (0.6 + 0.4 * metal), 0.7 * mark.r / (1.0 + 30.0 * under * under));
}
