// A firefly, its halo, and its light on the plants at about its own depth.

#stage vertex
// Each firefly wanders near the ground, and glows for a few seconds at a time as it swoops upwards.
#include "constants.glsl"
#include "hue.glsl"
#include "roles.glsl"
#include "wood.glsl"

const int NEAR_FLIES = 560; // in a batch. Any more are specks far off
const float SEEN_HALO = 0.92; // beyond this share of its radius, a halo is too faint to show

out vec2 local, uv;
flat out vec3 colour;
flat out float mist, core, sharpness, mirrored;

float glowAt(float beats) { return smoothstep(0.0, 0.14, fract(beats)) * (1.0 - smoothstep(0.25, 0.75, fract(beats))); }

void main() {
    int batch = gl_InstanceID / BATCH % 3, index = gl_InstanceID % BATCH;
    mirrored = float(gl_InstanceID / (3 * BATCH));
    uint key = uint(3 * index + batch) + seedKey();
    // Those of a batch fade in one after another, in a random order.
    float shown = min(4.0 * (swarm - float(batch)) - 3.0 * random(key), 1.0);
    if (shown <= 0.0 || mirrored > far_shore) {
        gl_Position = vec4(0.0);
        return;
    }
    vec4 dice = random4(key);
    float order = fract(0.618034 * float(index));
    float depth = index < NEAR_FLIES ? 0.55 + 10.0 * pow(order, 1.05) : 4.0 + 14.0 * order;
    if (index >= NEAR_FLIES) shown *= 0.4;
    float beats = now() / (5.0 + 4.0 * dice.x) + random(key + 7919u);
    vec2 home = random2(key);
    // In unison, one wave of light after another crosses the wood.
    float pulse = shown * mix(glowAt(beats), glowAt(now() / 7.0 - home.x + 0.06 * dice.z), unison);

    vec2 wander = vec2(0.55, 0.14) * sin((0.08 + 0.14 * dice.yz) * now() + TAU * dice.wx);
    wander += vec2(0.08, 0.05) * sin((0.5 + 0.4 * dice.zw) * now() + TAU * dice.xy);
    wander.y -= 0.06 * cos(TAU * beats);
    vec2 centre = vec2((2.0 * home.x - 1.0) * paintExtent().x, groundLevel(depth));
    centre += vec2(1.0, 1.0 - 2.0 * mirrored) * (wander + vec2(0.0, (0.3 + 2.1 * home.y * home.y * home.y) * extent().y)) / depth;

    // Those nearest the lens are out of focus.
    float radius = HALO / depth * step(0.02, pulse), defocus = 1.0 - smoothstep(0.6, 1.5 * aperture, depth);
    float trueCore = (0.012 + 0.02 * aperture * defocus) / HALO;
    core = max(trueCore, 1.7 * pixelSize() * depth / HALO);
    sharpness = 1.0 + 1.2 * defocus;
    mist = mistAt(depth);
    colour = themed(mix(hue(0.85 + 0.1 * dice.y), color * color, 0.75), mix(color * color, accentHue(), 0.9));
    colour *= (1.2 - 0.4 * mirrored) * pulse * (1.0 - 0.55 * mist) * (1.0 - 0.75 * defocus) * sqrt(trueCore / core);
    local = quadCorner() * clamp(core, SEEN_HALO, 1.0);
    uv = canvasUv((centre + radius * local) * texelFetch(paintedZoom, ivec2(0), 0).r);
    gl_Position = clipPosition(centre + radius * local - gaze());
}

#stage fragment
in vec2 local, uv;
flat in vec3 colour;
flat in float mist, core, sharpness, mirrored;

void main() {
    vec4 painted = texture(canvas, uv);
    float near = dot(local, local), reach = max(1.0 - near, 0.0), behind = painted.b - mist;
    float body = clamp(sharpness * (1.0 - near / (core * core)), 0.0, 1.0);
    float halo = 0.75 * reach * reach / (1.0 + 2000.0 * HALO * HALO * near);
    float lit = 0.6 * reach * reach * reach * painted.g / (1.0 + 150.0 * behind * behind);
    float seen = mix(smoothstep(-0.07, -0.02, behind), 1.0 - painted.a, mirrored);
    float strength = seen * (halo + body * body * (0.7 + 2.4 * body / (sharpness * sharpness))) + (1.0 - mirrored) * (1.7 * lit + 0.3 * halo);
    fragColor = vec4(colour * (max(colour.r, max(colour.g, colour.b)) * strength * strength), 0.0);
}
