// A ring is a few lanes of orbiting sparks, each trailing an arc.

float halfWidth() { return 0.06 * ring_width; }

#stage vertex
// Each ring is a flat band, drawn in pieces whose corners lie outside it. The fragment shader makes it round.
#include "complex.glsl"
#include "constants.glsl"
#include "hash.glsl"
#include "passage.glsl"

const int PIECES = 20;

flat out vec3 colour;
// In half widths: the blur of a pixel, and that with the defocus and the motion.
flat out float pixel, blur;
flat out uint key;
out vec2 place;
out float turns;

void main() {
    float steps = flown() / SPACING;
    int ring = RINGS - gl_InstanceID / PIECES;
    float depth = max((float(ring) - fract(steps)) * SPACING, 0.05), number = floor(steps) + float(ring);
    key = 64u * uint(number) + seedKey();

    vec2 corner = quadCorner();
    turns = (float(gl_InstanceID % PIECES) + 0.5 + 0.5 * corner.x) / float(PIECES);
    float reach = corner.y < 0.0 ? 1.0 - halfWidth() : (1.0 + halfWidth()) / cos(PI / float(PIECES));
    place = reach * turn(TAU * turns);

    // Swells run along the passage, and the rings lean into its bends.
    float radius = 0.95 + 0.1 * sin(0.55 * number) + 0.04 * random(key);
    mat3x2 bend = bends();
    vec2 lean = (axisAt(bend, depth + 0.1) - axisAt(bend, depth)) * 6.0;
    vec2 spoke = radius * times(place, turn(0.4 * number));
    vec3 seen = vec3(axisAt(bend, depth) + spoke, depth - dot(spoke, lean));
    gl_Position = vec4(clipPosition(lensPower() * seen.xy).xy, 0.0, seen.z);

    float defocus = 0.005 * max(2.4 - depth, 0.0);
    // A lane that is thinner than its travel in a frame would strobe.
    float travel = radius * SPEED * timeStep() / depth;
    pixel = 1.2 * pixelSize() * depth / lensPower() / halfWidth();
    blur = pixel + max(defocus, 1.4 * travel) / halfWidth();
    float pulse = 0.5 + 0.5 * sin(0.45 * number + 0.5 * now());
    float fade = smoothstep(0.3, 2.2, depth) * (1.0 - smoothstep(0.3 * LENGTH, 0.8 * LENGTH, depth));
    colour = (hueAt(passageHues(), depth) + 0.06) * fade * (0.3 + 1.5 * pulse * pulse * pulse);
}

#stage fragment
#include "band.glsl"
#include "falloff.glsl"
#include "hash.glsl"
#include "view.glsl"

const float LANES = 3.5;  // on either side of the middle

flat in vec3 colour;
flat in float pixel, blur;
flat in uint key;
in vec2 place;
in float turns;

// The light along one lane.
float arcOf(float lane) {
    vec4 chance = random4(key + uint(lane + 16.0));
    float run = fract((turns + (0.006 + 0.014 * chance.x) * now()) * floor(2.0 + 5.0 * chance.y) + chance.z);
    float tail = (1.0 - run) * min(run * 25.0, 1.0), squared = tail * tail, fourth = squared * squared;
    return fourth * (0.8 + 14.0 * fourth * fourth * fourth) * chance.w + (lane == 0.0 ? 0.9 + 2.0 * squared : 0.0);
}

void main() {
    float across = (length(place) - 1.0) / halfWidth(), inner = floor(across * LANES), past = across - inner / LANES;
    // A lane's blur reaches as far as the next lane's middle, so two can light a pixel.
    float soft = min(blur, 0.265);
    float threads = arcOf(inner) * band(past, 0.02, soft) + arcOf(inner + 1.0) * band(past - 1.0 / LANES, 0.02, soft);
    float edge = max(1.0 - across * across, 0.0);
    // Lanes that are too close for the pixels would sparkle, so they give way to their average.
    threads = mix(2.2 * threads * min(3.0 * edge, 1.0), 0.2 * edge * edge, smoothstep(0.15, 0.6, pixel));
    fragColor = vec4(colour * (threads + 0.09 * edge * edge * bell(2.2 * across)), 0.0);
}
