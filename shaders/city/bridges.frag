// Suspension bridges, from the farthest. Each is its deck and then its two sides, with their pylons and cables.
#include "air.glsl"
#include "bridge.glsl"

#stage vertex
// Along the bridge from its middle, and up a side or across the deck.
out vec2 place;
flat out vec4 paint;
// Whether it is the deck, and the height of the pylons.
flat out vec2 style;

void main() {
    setScene();
    int part = gl_InstanceID % 3;
    float z = bridgePlace(BRIDGES - 1 - gl_InstanceID / 3, eye.z);
    vec2 corner = quadCorner();
    place = vec2(BANK_ROAD * corner.x, part == 0 ? 1.6 * DECK_HALF_WIDTH * corner.y : 0.4 + 0.5 * corner.y);
    vec3 point = vec3(riverMiddle(z) + place.x, 0.0, z);
    point += part == 0 ? vec3(0.0, DECK_HEIGHT, place.y) : vec3(0.0, place.y, part == 1 ? DECK_HALF_WIDTH : -DECK_HALF_WIDTH);
    paint = vec4(bridgeColour(z), fadeOut(0.7, 1.0, (z - eye.z) / (BRIDGE_SPACING * float(BRIDGES - 1))));
    style = vec2(part == 0, pylonHeight(z));
    ray = point - eye;
    hazeColour = airAlong(ray);
    gl_Position = throughCamera(point);
}

#stage fragment
in vec2 place;
flat in vec4 paint;
flat in vec2 style;

float repeated(float x, float spacing) { return (fract(x / spacing + 0.5) - 0.5) * spacing; }

vec4 deck(vec2 blur) {
    float cover = stripe(place.y, DECK_HALF_WIDTH, blur.y) * fadeOut(RIVER_HALF_WIDTH, BANK_ROAD, abs(place.x));
    float paleness = 0.08 + 20.0 * place.y * place.y + 0.3 * stripe(place.y, 0.003, blur.y);
    return vec4(paleness * (1.4 * lampsOn() * warm() + ambient() + 1.5 * keyColour() * max(key().y, 0.0)), 1.0) * cover;
}

vec4 side(vec2 blur) {
    float x = abs(place.x), top = style.y, cable = cableHeight(x, top);
    float onSpan = stripe(x, RIVER_HALF_WIDTH + 0.1, blur.x), aboveCable = place.y - cable;
    float pylon = stripe(x - PYLON_PLACE, 0.022 - 0.012 * place.y, blur.x) *
            stripe(place.y - 0.5 * top - 0.02, 0.5 * top + 0.02, blur.y);
    float girder = stripe(place.y - DECK_HEIGHT + 0.014, 0.014, blur.y) * onSpan;
    float hangers = mix(stripe(repeated(x, 0.06), 0.0012, blur.x), 0.04, min(30.0 * blur.x, 1.0));
    hangers *= stripe(place.y - 0.5 * (cable + DECK_HEIGHT), max(0.5 * (cable - DECK_HEIGHT), 0.0), blur.y);
    float bulbs = mix(stripe(repeated(x, 0.06), 0.007, 1.5 * blur.x), 0.23, smoothstep(0.01, 0.03, blur.x));
    float wires = 0.35 * hangers + (0.3 + 9.0 * bulbs) * stripe(aboveCable, 0.005, 1.8 * blur.y);
    vec3 light = paint.rgb * (wires * onSpan + pylon * (0.1 + 1.5 * bell(4.5 * (place.y - DECK_HEIGHT))) *
            (0.45 + 0.55 * stripe(x - PYLON_PLACE - 0.01, 0.014, blur.x)));
    float steel = min(pylon + girder + onSpan * (hangers + stripe(aboveCable, 0.005, blur.y)), 1.0);
    vec3 daylight = (0.06 + 0.3 * paint.rgb * paint.rgb) * (1.0 - 0.6 * girder) * (ambient() + keyColour() * max(0.4 - 1.5 * key().z, 0.1));
    return vec4(lampsOn() * light + steel * daylight, steel);
}

void main() {
    vec2 blur = fwidth(place) + 1e-5;
    vec4 colour = style.x > 0.5 ? deck(blur) : side(blur);
    fragColor = paint.a * vec4(mix(hazeColour * colour.a, colour.rgb, clearness(length(ray.xz))), colour.a);
}
