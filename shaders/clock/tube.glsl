// Nixie tubes in brass sockets, each on a quad through its axis. With MIRRORED it draws their reflections in the table.
#include "atlas.glsl"
#include "view.glsl"

// Heights in a tube, whose glass has a radius of 0.5.
const float SOCKET_TOP = 0.24, GLYPH_MIDDLE = 1.1, GLYPH_HEIGHT = 1.12, SHOULDER = 1.76, TIP = 2.27;

#stage vertex
#include "face.glsl"

// Across the tube and up it.
out vec2 place;
// How far the ray rises for each unit that it goes, and how far it passes above the table.
out float rise, clearance;
// The sine and cosine of the angle from the tube's front to the eye.
flat out vec2 turn;
flat out vec4 cells;
flat out vec3 neon, room;
flat out float change, sharpest, depthInStack;

void drawTube() {
    aim();
    // The furthest comes first.
    int index = lens.eye.x < 0.0 && !isStacked() ? TUBES - 1 - gl_InstanceID : gl_InstanceID;
    vec4 tube = tubeAt(index);
    vec3 eye = lens.eye * vec3(1.0, MIRRORED == 1 ? -1.0 : 1.0, 1.0);
    turn = normalize(eye.xz - tube.xz);
    place = vec2(0.58 * quadCorner().x, quadCorner().y > 0.0 ? TIP + 0.05 : -0.25 - tube.y / max(tube.w, 0.1));
    vec3 point = tube.xyz + tube.w * vec3(place.x * turn.y, place.y, -place.x * turn.x);
    rise = (point.y - eye.y) / distance(eye.xz, tube.xz);
    clearance = point.y;
    gl_Position = throughLens(point * vec3(1.0, MIRRORED == 1 ? -1.0 : 1.0, 1.0));

    int glyph = glyphAt(index, minuteNow());
    cells = vec4(cellOf(glyph), cellOf(glyphAt(index, (minuteNow() + 1439) % 1440)));
    change = smoothstep(0.0, CHANGE_SECONDS, secondOfMinute());
    depthInStack = 0.02 * float(glyph * 7 % 10) - 0.06;
    sharpest = length(blurAt(depthOf(tube.xyz + vec3(0.0, 1.0, 0.0))) * vec2(0.35, 1.0)) / max(tube.w, 0.1);
    neon = neonHue();
    room = roomHue();
}

#stage fragment
#include "falloff.glsl"

in vec2 place;
in float rise, clearance;
flat in vec2 turn;
flat in vec4 cells;
flat in vec3 neon, room;
flat in float change, sharpest, depthInStack;

float blur = 0.0;

float within(float inset) { return clamp(0.5 + 0.5 * inset / blur, 0.0, 1.0); }

// Where the ray crosses the plane this far in front of the axis, in glyph heights from the glyph's middle.
vec2 onPlane(float z) {
    float x = (place.x + z * turn.x) / turn.y;
    return vec2(x, place.y - rise * (z * turn.y + x * turn.x) - GLYPH_MIDDLE) / GLYPH_HEIGHT;
}

// Half the chord that the ray cuts from a circle round the axis.
float halfChord(float radius) { return sqrt(max(radius * radius - place.x * place.x, 0.0)); }

// How much of the pixel an upright cylinder covers.
float cylinder(float radius, float bottom, float top) {
    float ellipse = abs(rise) * halfChord(radius);
    return within(min(radius - abs(place.x), min(place.y - bottom, top - place.y) + ellipse));
}

// The room in polished things: a tall window to the left and a slit to the right.
vec3 reflected(float across, float roughness) {
    float window = smoothstep(roughness, -roughness, abs(across + 0.66) - 0.09), slit = bell((across - 0.84) / (0.02 + roughness));
    return (room + 0.25) * (window + 0.5 * slit);
}

// The hexagonal grid in front of the cathodes.
float anodeGrid(vec2 point) {
    const vec2 TILE = vec2(1.0, 1.73205);
    const float CELLS = 17.0;
    vec2 first = abs(mod(CELLS * point, TILE) - 0.5 * TILE), second = 0.5 * TILE - first;
    float fromWire = 0.5 - min(max(first.x, dot(first, 0.5 * TILE)), max(second.x, dot(second, 0.5 * TILE)));
    return mix(stripe(fromWire, 0.055, 2.0 * CELLS * blur), 0.2, smoothstep(0.1, 0.35, CELLS * blur));
}

// The glow that sheathes a wire, and then its light on the parts round it.
vec2 discharge(vec2 cell, vec2 point) {
    float away = wireDistance(glyphs, cell, point), width = 0.026 * weight + blur, ratio = away / width;
    return vec2(0.03 * weight / width * bell(ratio * ratio), bell(away / 0.1) + 0.3 * bell(away / 0.32));
}

vec4 insides() {
    vec2 point = onPlane(depthInStack), glow = discharge(cells.xy, point);
    if (change < 1.0) glow = mix(discharge(cells.zw, point), glow, change);
    glow.x *= 1.0 + 0.1 * sin(9.0 * point.y + 7.0 * point.x + 0.8 * now());

    // The anode is a dark can, open at the front, between two discs of mica. It stands on the pins.
    float can = cylinder(0.42, 0.46, 1.74), front = place.y - rise * halfChord(0.44), across = place.x / 0.44;
    float pins = stripe(fract(4.2 * across * (1.0 + 0.3 * across * across)) - 0.5, 0.11, 12.0 * blur) * cylinder(0.38, 0.2, 0.46);
    float discs = max(cylinder(0.46, 0.44, 0.46), cylinder(0.46, 1.74, 1.76)), getter = cylinder(0.2, 1.9, 1.93) + cylinder(0.012, 1.76, 1.88);
    vec3 light = can * (neon * (0.008 + 0.2 * glow.y) + 0.003 * room) + (1.0 - can) * (pins + getter) * (0.05 * neon + 0.04 * room);
    light = mix(light, neon * (0.03 + 0.3 * glow.y) + 0.015 * room, 0.7 * discs);
    float shade = 1.0;
#if WIRES && !MIRRORED
    float behind = stripe(wireDistance(glyphs, cellOf(BACK_STACK), onPlane(-0.16)), 0.008, 2.0 * blur);
    light = mix(light, neon * (0.03 + 0.7 * glow.y), behind);
    float before = stripe(wireDistance(glyphs, cellOf(FRONT_STACK), onPlane(0.17)), 0.006, 2.0 * blur);
    float grid = anodeGrid(vec2(0.44 * across * (1.0 + 0.25 * across * across), front)) * within(min(0.42 - abs(place.x), 0.64 - abs(front - 1.1)));
    shade = (1.0 - 0.7 * before) * (1.0 - 0.6 * grid);
    light += (0.6 * before + grid) * (0.05 * neon + 0.12 * reflected(across, 0.4));
#endif
    light += glow.x * (5.0 * neon + 1.1 * glow.x * sqrt(neon)) + 0.5 * neon * neon * glow.y * glow.y;
    return vec4(light * shade, max(0.93 * can, max(pins, getter)));
}

vec4 glass() {
    float above = max(place.y - SHOULDER, 0.0) / 0.38, across = 2.0 * place.x, radius = length(vec2(across, above));
    // The tip is where the tube was sealed.
    float tip = 0.055 - length(vec2(place.x, max(place.y - TIP + 0.06, 0.0))) + 0.03 * smoothstep(2.2, 2.1, place.y);
    float inset = max(0.5 - 0.5 * radius, min(tip, above)), cover = within(inset);
    float facing = sqrt(max(1.0 - radius * radius, 0.0)), rim = stripe(inset - 0.012, 0.007, 2.0 * blur);
    vec4 seen = insides();
    float meridian = across * inversesqrt(max(1.0 - above * above, 0.02)) + 0.012 * sin(7.0 * place.y);
    seen.rgb += reflected(meridian, 0.02 + 3.0 * blur) * 0.2 * smoothstep(0.2, 1.9, place.y) * smoothstep(0.85, 0.6, above);
    seen.rgb += (0.25 * fresnel(facing, 0.01) + 0.3 * rim) * mix(0.6 * room + 0.1, neon, bell((place.y - 0.95) / 0.9));
    seen.rgb += (room + 0.6) * 1.5 * bell(vec2(across + 0.36, above - 0.66) / vec2(0.13, 0.06)) + 0.06 * neon * bell((radius - 0.8) / 0.1) * min(above, 1.0);
    return vec4(seen.rgb, mix(0.3, 1.0, min(seen.a, 1.0))) * cover * within(place.y - SOCKET_TOP - rise * halfChord(0.5));
}

// A knurled ring, on a stem if the tube is raised.
vec4 socket() {
    float ring = cylinder(0.55, 0.0, SOCKET_TOP), stem = within(0.07 - abs(place.x)) * within(-place.y) * within(clearance);
    float across = place.x / (ring > 0.0 ? 0.55 : 0.07), height = place.y - rise * halfChord(0.55);
    float knurled = within(0.05 - abs(height - 0.12)), ridges = sin(70.0 * across * (1.0 + 0.35 * across * across)) * bell(70.0 * blur);
    vec3 brass = mix(sqrt(neon), vec3(1.0), 0.05);
    vec3 light = brass * (0.012 + 0.6 * reflected(across + 0.25 * knurled * ridges, 0.25).g + 0.12 * bell((across - 0.2) / 0.3));
    light *= 1.0 - 0.4 * knurled * (1.0 + ridges) - 0.8 * stripe(abs(height - 0.12) - 0.06, 0.006, 2.0 * blur);
    light = mix(light, 0.05 * neon, within(height - SOCKET_TOP)) + brass * 0.5 * stripe(height - SOCKET_TOP, 0.006, 2.0 * blur);
    return vec4(light, 1.0) * max(ring, stem);
}

vec4 tube() {
    blur = sharpest + (MIRRORED == 1 ? 0.012 + 0.05 * max(clearance, 0.0) : 0.0);
    vec4 front = glass();
    return front + (1.0 - front.a) * socket();
}
