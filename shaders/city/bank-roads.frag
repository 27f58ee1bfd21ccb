// The road along each bank of the river.
#include "river.glsl"

#stage vertex
void main() { followRiver(gl_InstanceID / 2, (gl_InstanceID % 2 == 0 ? -1.0 : 1.0) * (BANK_ROAD + 0.27 * quadCorner().x)); }

#stage fragment
// `inland` is measured from the middle of the road.
vec3 roadLight(float inland, float z, vec2 blur) {
    float fromLamp = (fract(z / LAMP_SPACING + 0.5) - 0.5) * LAMP_SPACING * max(1.0 - 2.0 * blur.y, 0.4);
    float lamplight = 0.02 + bell(vec2(inland + 0.2, fromLamp) / 0.13) + 0.16 * bell((inland + 0.05) / 0.3);
    float markings = stripe(inland, 0.005, blur.x) + 0.7 * stripe(abs(inland) - 0.125, 0.004, blur.x);
    float paleness = 0.3 - 0.22 * stripe(inland, 0.125, blur.x) + 0.6 * markings;
    return paleness * (2.2 * lampsOn() * warm() * lamplight + 0.7 * ambient() + 1.6 * sunlitHere() * keyColour() * max(key().y, 0.0));
}

void main() {
    vec2 place = origin.xz + sight.xz;
    float inland = abs(place.x - riverMiddle(place.y)) - BANK_ROAD;
    vec2 blur = vec2(fwidth(inland), fwidth(place.y)) + 1e-5;
    float land = clamp((inland + BANK_ROAD - RIVER_HALF_WIDTH) / blur.x + 0.5, 0.0, 1.0);
    fragColor = stripLayer(roadLight(inland, place.y, blur), land * fadeOut(0.15, 0.24, inland));
}
