// A level sheet of threads. A pixel untwists itself, and then only has to look at the sparks in its own lane.
#include "eddies.glsl"

#stage vertex
#include "lens-screen.glsl"
#include "stream.glsl"

flat out mat3 hues;
flat out vec4 eddies[EDDIES];
flat out float sheetLight, time, skeinShift, narrowness, skeinLift, threadGirth, sparkLight;
flat out uint sheetKey;

void coverSheet(float depth, float strength) {
    lookAtStream();
    coverScreen();
    eye.y += depth;
    for (int i = 0; i < EDDIES; i++) eddies[i] = eddyAt(i, depth);
    hues = streamHues();
    sheetLight = strength;
    time = now();
    skeinShift = 60.0 * u_seed + 20.0 * depth;
    narrowness = 1.0 / (breadth * (0.4 + 1.5 * fullness + depth));
    skeinLift = 0.5 * (fullness - 0.4);
    threadGirth = 0.001 * thickness;
    sparkLight = sparkle;
    sheetKey = uint(9000.0 * depth) + seedKey();
}

#stage fragment
#include "falloff.glsl"
#include "lens-plane.glsl"
#include "noise.glsl"

flat in mat3 hues;
flat in vec4 eddies[EDDIES];
flat in float sheetLight, time, skeinShift, narrowness, skeinLift, threadGirth, sparkLight;
flat in uint sheetKey;

// One size of sparks and their tails. `stretch` is how far the flow's coordinates move in a unit: along a lane,
// across the lanes, and along a lane for a step across. `girth` is a thread's half width.
vec3 sparks(vec2 flow, vec3 stretch, float blur, float lanes, float girth, float rate) {
    float lane = flow.y * lanes;
    vec4 chance = random4(uint(int(floor(lane)) + 65536) + uint(lanes * 4096.0) + sheetKey);
    float laneWidth = stretch.x / lanes;
    float offset = (fract(lane) - 0.35 - 0.3 * chance.x) * laneWidth;

    // From 0 at the tip of one tail to 1 at the head of its spark.
    float run = fract(rate * (flow.x - time * (0.06 + 0.08 * chance.y)) + 16.0 * chance.z + chance.x);
    float ahead = ((run - 0.94) / rate - stretch.z * offset) * stretch.y;
    float tail = run * run * run * clamp(-ahead / (girth + blur), 0.0, 1.0);

    float thread = stripe(offset, girth * (0.3 + 0.7 * run), 1.6 * blur);
    // Where lanes crowd closer than the blur, show their average.
    float crowded = smoothstep(0.35, 0.9, blur * lanes * max(stretch.y, 0.3 * abs(stretch.z)));
    float strength = 0.15 + chance.w * chance.w;
    float trail = mix(thread * tail * strength, min(0.2 * girth * lanes * stretch.y, 0.12), crowded);

    float size = 1.15 * girth + 0.6 * blur;
    float head = bell(vec2(offset, 0.8 * ahead) / size) * (1.0 - crowded) * min(laneWidth / (5.0 * size), 1.0);
    return vec3(trail * vec2(1.0 - chance.y, chance.y), head * strength * strength);
}

vec3 silk() {
    Spot spot = floorSpot();
    vec2 flow = spot.place;
    for (int i = 0; i < EDDIES; i++) flow = untwist(flow, eddies[i]);

    float away = eye.y / max(-ray.y, 0.02), pixel = 1.25 * blurs.w * away;
    vec2 across = vec2(dFdx(flow.y), dFdy(flow.y));
    float change = length(across) + 1e-4 * pixel;
    across /= change;
    float slide = dot(vec2(dFdx(flow.x), dFdy(flow.x)), across);
    vec3 stretch = vec3(pixel / change, vec2(change, slide) / pixel);

    // Threads gather into skeins, and shine as silk does where they lie square to the light.
    float skein = noise(vec2(0.35 * flow.x - 0.03 * time, 4.5 * flow.y + skeinShift));
    float facing = dot(across, vec2(0.5, 0.866));
    facing *= facing;
    float sheen = 0.4 + 2.2 * mix(0.3, facing * facing * facing, bell(12.0 * slide));
    float aside = flow.y * narrowness, inStream = bell(aside * aside);
    float body = inStream * smoothstep(0.1, 0.9, skein + skeinLift);
    body *= body;

    vec3 threads = sparks(flow, stretch, spot.blur, 90.0, 1.6 * threadGirth, 0.55) * vec3(6.0, 6.0, 3.0) * (0.03 * inStream + body);
    threads += sparks(flow, stretch, spot.blur, 27.0, 1.9 * threadGirth, 0.7) * vec3(7.0, 7.0, 40.0) * (0.12 * sqrt(inStream) + body);
#if FINE
    threads += sparks(flow, stretch, spot.blur, 260.0, 0.4 * threadGirth, 0.9) * vec3(2.0, 2.0, 5.0) * body;
#endif
    vec3 dye = mix(hues[0], hues[1], smoothstep(0.15, 0.4, aside + 0.6 * skein - 0.3));
    vec3 light = sheen * (dye * (threads.x + 0.7 * threads.y + 0.03 * body) + 0.5 * hues[2] * threads.y * body);
    return (light + hues[2] * sparkLight * threads.z) * sheetLight * bell(spot.place / 6.0);
}
