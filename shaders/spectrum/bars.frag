// A rod with round ends, which brightens towards its tip.

#stage vertex
// The bars, each a rod of light with room round it for its glow, and their reflections.
#include "stage.glsl"

const float RADIUS = 0.011;

// In radii: across the rod, and up from its foot.
out vec2 place;
flat out float span, blur;
flat out vec3 footLight, tipLight;

// When many bars leap at once they all dim, so that a beat moves light about more than it adds any.
float restraint() {
    vec2 sums = vec2(1.2, 1.0);
    for (int bar = 2; bar < BANDS; bar += 4) sums += vec2(warmthOf(bar), heightsOf(bar).x / bar_height);
    return min(pow(sums.x / sums.y, 2.2), 1.0);
}

// Goes down both sides of the crown by turns, so that near bars are drawn over far ones.
int barFromBack(int order) {
    int farthest = int(float(BARS) * (atan(lens.eye.z, lens.eye.x) / TAU + 1.5));
    return (farthest + (order % 2 == 0 ? -order : order + 1) / 2) % BARS;
}

void main() {
    aimLens();
    int bar = barFromBack(gl_InstanceID % BARS);
    bool isReflection = gl_InstanceID < REFLECTIONS * BARS;
    float turns = turnsOf(bar), height = heightsOf(bar).x;
    Projected foot = project(onStage(turns, 1.0, 0.0)), tip = project(onStage(turns, 1.0, isReflection ? -height : height));

    float radius = RADIUS * bar_width * foot.scale;
    vec2 corner = quadCorner(), up = normalize(tip.point - foot.point);
    span = distance(foot.point, tip.point) / radius;
    blur = min(length(vec2(0.7 * foot.blur, pixelSize())) / radius + (isReflection ? 1.0 : 0.0), GLOW - 1.0);
    place = GLOW * corner + vec2(0.0, max(corner.y, 0.0) * span);
    gl_Position = clipPosition(foot.point + radius * (place.x * vec2(up.y, -up.x) + place.y * up));

    // The far side of the crown is dimmer, so that the near side stands out against it.
    float depth = depthOf(onStage(turns, 1.0, 0.0));
    vec3 colour = hueAt(turns) * min(pow(foot.scale * lens.focus / lens.power, 2.5), 1.4) * nearFade(depth) * restraint();
    if (nearFade(depth) == 0.0) gl_Position = NOWHERE;
    footLight = colour * (isReflection ? 0.11 : 0.22);
    tipLight = isReflection ? vec3(0.0) : 3.2 * colour;
}

#stage fragment
#include "band.glsl"
#include "view.glsl"

in vec2 place;
flat in float span, blur;
flat in vec3 footLight, tipLight;

void main() {
    float along = clamp(place.y, 0.0, span), away = length(place - vec2(0.0, along)), rise = along / span;
    float glow = max(1.0 - away / GLOW, 0.0);
    vec3 light = footLight * (1.0 - rise) * (1.0 - rise) + tipLight * rise * (0.2 + 0.8 * rise * rise * rise);
    float body = band(away, 1.0, blur) * (1.0 - 0.35 * min(away * away, 1.0));
#if FILAMENTS
    // A glass tube: bright walls, and a wire of beads that climb it.
    float fromBead = length(vec2(away, 2.2 * (fract(along / 2.2 - 0.8 * now()) - 0.5)));
    float beads = 5.0 * band(fromBead, 0.28, blur + 0.15) + 1.2 * pow(max(1.0 - fromBead, 0.0), 2.0);
    body = 0.45 * body + 0.7 * band(away - 0.88, 0.1, blur) + 1.5 * band(away, 0.05, blur) + beads;
#endif
    fragColor = vec4(light * (body + 0.05 * glow * glow * glow), 0.0);
}
