// A firefly, its halo, and its light on the plants at about its own depth.

#stage vertex
// Each firefly wanders near the ground, and glows for a few seconds at a time as it swoops upwards.
#include "constants.glsl"
#include "hue.glsl"
#include "wood.glsl"

const int BATCH = 560;   // the fireflies that each unit of `swarm` adds, from near to far
const float HALO = 0.17; // how far its light reaches

out vec2 local, uv;
flat out vec3 colour;
flat out float mist, core, sharpness;

float glowAt(float beats) { return smoothstep(0.0, 0.14, fract(beats)) * (1.0 - smoothstep(0.25, 0.75, fract(beats))); }

void main() {
    uint key = uint(gl_InstanceID) + seedKey();
    // Those of a batch fade in one after another, in a random order.
    float shown = min(4.0 * (swarm - float(gl_InstanceID / BATCH)) - 3.0 * random(key), 1.0);
    if (shown <= 0.0) {
        gl_Position = vec4(0.0);
        return;
    }
    vec4 dice = random4(key);
    float depth = 0.55 + 10.0 * pow(float(gl_InstanceID % BATCH) / float(BATCH), 1.05);
    float beats = now() / (5.0 + 4.0 * dice.x) + 0.618 * float(gl_InstanceID);
    vec2 home = random2(key);
    // In unison, one wave of light after another crosses the wood.
    float pulse = shown * mix(glowAt(beats), glowAt(now() / 7.0 - home.x + 0.06 * dice.z), unison);

    vec2 wander = vec2(0.55, 0.14) * sin((0.08 + 0.14 * dice.yz) * now() + TAU * dice.wx);
    wander += vec2(0.08, 0.05) * sin((0.5 + 0.4 * dice.zw) * now() + TAU * dice.xy);
    wander.y -= 0.06 * cos(TAU * beats);
    vec2 centre = vec2((2.0 * home.x - 1.0) * canvasExtent().x, groundLevel(depth));
    centre += (wander + vec2(0.0, (0.3 + 2.1 * home.y * home.y * home.y) * extent().y)) / depth;

    // Those nearest the lens are out of focus.
    float radius = HALO / depth * step(0.001, pulse), defocus = 1.0 - smoothstep(0.6, 1.5, depth);
    float trueCore = 0.07 + 0.12 * defocus;
    core = max(trueCore, 1.7 * pixelSize() * depth / HALO);
    sharpness = 1.0 + 1.2 * defocus;
    mist = mistAt(depth);
    colour = mix(hue(0.85 + 0.1 * dice.y), color * color, 0.75);
    colour *= 1.2 * pulse * (1.0 - 0.55 * mist) * (1.0 - 0.75 * defocus) * sqrt(trueCore / core);
    local = quadCorner();
    uv = canvasUv(centre + radius * local);
    gl_Position = clipPosition(centre + radius * local - gaze());
}

#stage fragment
in vec2 local, uv;
flat in vec3 colour;
flat in float mist, core, sharpness;

void main() {
    vec3 painted = texture(canvas, uv).rgb;
    float near = dot(local, local), reach = max(1.0 - near, 0.0), behind = painted.b - mist;
    float body = clamp(sharpness * (1.0 - near / (core * core)), 0.0, 1.0);
    float halo = 0.75 * reach * reach / (1.0 + 60.0 * near);
    float lit = 0.6 * reach * reach * reach * painted.g / (1.0 + 150.0 * behind * behind);
    float seen = smoothstep(-0.07, -0.02, behind);
    vec3 lantern = body * body * (0.7 * colour + 0.85 * body * colour.g / sharpness);
    fragColor = vec4(colour * (lit + halo * (0.3 + 0.7 * seen)) + seen * lantern, 0.0);
}
