// One sheet of burning gas. Red holds all the heat, and green the part in front of the wood.

#stage vertex
// The fire is a few sheets of flame, from the tall ones at the back to a fringe among the coals.
#include "hearth.glsl"

// Height and width as shares of the whole fire's, the level of the foot, and the share in front of the wood.
const vec4 SHEETS[4] = vec4[](
    vec4(1.0, 0.78, 0.0, 0.0), vec4(0.75, 0.97, -0.02, 0.0), vec4(0.62, 0.75, 0.03, 0.55), vec4(0.3, 0.9, -0.06, 1.0));

out vec2 place;
flat out vec2 size;
flat out float inFront, id;

void main() {
    vec4 sheet = SHEETS[gl_InstanceID];
    size = sheet.yx * blazeSize();
    inFront = sheet.w;
    id = float(gl_InstanceID);
    place = flameOutline(quadCorner(), size);
    gl_Position = clipPosition(hearth() + blown(place + vec2(0.0, sheet.z)));
}

#stage fragment
#include "noise.glsl"
#include "turbulence.glsl"
#include "view.glsl"

const float RISE = 1.05;

in vec2 place;
flat in vec2 size;
flat in float inFront, id;

void main() {
    float level = max(place.y, 0.0);
    float time = RISE * now() * (1.0 + 0.06 * id);

    // Gas speeds up as it climbs, leans in towards the middle, and breaks into eddies.
    vec2 gas = vec2(place.x * (1.0 + 0.2 * level) + 9.0 * id + 50.0 * u_seed, 1.6 * sqrt(level + 0.2));
    vec2 stream = 8.0 * (gas - vec2(0.0, 0.6 * time));
    vec2 curl = turbulence(stream, 0.5 * time, 0.34 + 0.4 * min(level, 0.9), 6) - stream;
    gas += curl * vec2(0.1, 0.15);

    float tongues = noise(vec2(6.8 * gas.x, 2.3 * gas.y - 1.3 * time));
    float threads = noise(vec2(21.0 * gas.x + 3.0 * tongues, 4.2 * gas.y - 2.7 * time));
    float climb = place.y / size.y, across = place.x / (size.x * (1.0 - 0.6 * climb));
    float fuel = 0.85 * tongues + 0.25 * threads - 0.9 * climb - 0.8 * across * across - 0.04 - 0.2 * inFront;

    // It burns where the fuel meets the air, so the rim is brighter than the middle.
    float inside = smoothstep(0.0, 0.035 + 0.22 * level * threads, fuel);
    float rim = 1.0 / (1.0 + 55.0 * fuel * fuel);
    float root = smoothstep(0.0, 0.18, climb + 0.12 * (threads - 0.7));
    float cooling = clamp(4.0 - 4.0 * climb, 0.0, 1.15 - 0.6 * climb);
    float heat = inside * root * (0.05 + 1.05 * rim + 1.3 * fuel * threads * threads) * cooling;
    fragColor = vec4(heat, heat * inFront, 0.0, 0.0);
}
