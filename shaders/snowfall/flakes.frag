// Flakes at every depth, from a far dust to a few that pass the lens out of focus.

#stage vertex
#include "constants.glsl"
#include "sprite.glsl"
#include "winter.glsl"

const int SETS = 3;
const int NEAR_FLAKES = 2400;  // in a set. Any more are dust among the trees
const float FALL = 0.36;
const float SLANT = 1.8;       // across for each unit down, in the strongest wind

flat out vec2 tumble;

// Flakes fade in one after another as the snow thickens. A density of 0.5 shows exactly the first set.
float presence(float chance) {
    float sets = (0.4 + 1.2 * density) * (0.4 + 1.2 * density);
    float rank = float(gl_InstanceID / FLAKES) + 0.9 * chance;
    return smoothstep(rank, rank + 0.1, sets);
}

void main() {
    int index = gl_InstanceID % FLAKES;
    uint key = uint(SETS * index + gl_InstanceID / FLAKES);
    float shown = presence(random(key));
    if (shown == 0.0) {
        gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
        return;
    }
    vec4 dice = random4(key + seedKey());
    float order = fract(0.618034 * (float(index) + 0.5));
    float depth = index < NEAR_FLAKES ? 0.2 + 4.6 * pow(order, 0.48) : 4.0 + 9.0 * order;
    float scale = 1.0 / (depth + 0.25);

    float gusts = 0.1 * now() + 0.7 * sin(0.13 * now() + 0.3 * depth) + 0.2 * sin(0.31 * now() + depth);
    vec2 flutter = vec2(0.07, 0.025) * sin((0.6 + dice.xy) * now() + TAU * dice.zw);
    vec2 travel = (vec2(gusts, -FALL * (0.75 + 0.5 * dice.x) * now()) + flutter) * scale;
    // The nearer a flake is, the faster the camera's wandering passes it.
    vec2 field = extent() + 0.1, share = random2(key) + 0.5 * (travel - gaze() * (1.0 + scale)) / field;
    // The wind shears the field, so a change in it leans the paths and does not race the flakes along them.
    share.x -= wind * SLANT * (fract(share.y) - 0.5) * field.y / field.x;
    vec2 centre = (2.0 * fract(share) - 1.0) * field / u_zoom_scale;
#if FINE
    float behind = textureLod(canvas, canvasUv((centre + gaze()) * texelFetch(paintedZoom, ivec2(0), 0).r), 0.0).b;
    if (index >= NEAR_FLAKES) shown *= 0.5 * smoothstep(-0.12, 0.0, behind - mistAt(depth));
#endif

    vec2 fromLamp = (centre + gaze() - project(lamp(0))) * length(vec2(lamp(0).z, 2.0)) / (3.6 * sqrt(lens()));
    float lit = 1.0 / (1.0 + 5.0 * dot(fromLamp, fromLamp));
    vec3 light = (0.4 * nightHue() + 0.62) * (1.0 - lit * flameLight().r) + 2.6 * lit * lit * flameLight();
    float blur = 0.022 * focal_length * max(1.0 / depth - 1.0 / 2.6, 0.0);
    tumble = vec2(100.0 * dice.z, (dice.w - 0.5) * 2.0 * now());
    drawSprite(centre, pow(focal_length, 0.3) * flake_size * (0.009 + 0.014 * dice.y * dice.y) * scale, blur, shown * light);
}

#stage fragment
#include "noise.glsl"
#include "rotate.glsl"
#include "sprite-shape.glsl"

flat in vec2 tumble;

void main() {
    vec3 light = spriteShape();
#if FINE
    // A flake in focus is a ragged clump that turns as it falls.
    float clump = 1.35 * smoothstep(0.15, 0.7, noise(2.0 * rotate(tumble.y) * spritePlace + tumble.x));
    light *= mix(clump, 1.0, clamp(spriteEdge - 1.0, 0.0, 1.0));
#endif
    fragColor = vec4(1.5 * light * light, 0.0);
}
