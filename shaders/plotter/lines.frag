// The ink, a strip for each stroke. It lies on the paper's tooth, and glints while it is wet.

#stage vertex
#include "falloff.glsl"
#include "grid-point.glsl"
#include "studio.glsl"

const float HALF_WIDTH = 0.0008;
const float DRYING = 1.6;  // strokes

out vec4 place;
out vec4 light;
out float edge;
flat out float pale;

void main() {
    Plot plot = plotNow();
    int back = gl_InstanceID / STROKES, stroke = gl_InstanceID % STROKES;
    float drawn = back == 1 ? 1.0 : drawnShare(plot, stroke), index = min(float(gridVertex().x), drawn * float(POINTS));
    int whole = int(index);
    vec4 here = texelFetch(strokes, ivec2(whole, gl_InstanceID), 0), next = texelFetch(strokes, ivec2(min(whole + 1, POINTS), gl_InstanceID), 0);
    vec2 stride = next.xy - texelFetch(strokes, ivec2(max(whole - 1, 0), gl_InstanceID), 0).xy, heading = normalize(stride + 1e-9);
    here = mix(here, next, index - float(whole));

    aimCamera();
    vec2 point = here.xy + vec2(sheetPlace(plot, back), 0.0), across = vec2(-heading.y, heading.x);
    vec3 sight = inWorld(vec3(point, 0.0)) - lens.eye;
    float along = dot(normalize(sight), inWorld(vec3(across, 0.0)));
    float blur = 0.85 * length(blurAt(dot(sight, lens.axes[2]))) * inversesqrt(1.0 - along * along);
    // Ink spreads on pale paper, and a slow pen lets more of it flow.
    float radius = HALF_WIDTH * nib * mix(0.8, 2.1, paleness()) * (0.88 + 0.3 / (1.0 + length(stride) * float(POINTS)));
    float side = 2.0 * gridPoint().y - 1.0, reach = radius + blur;

    float wet = back == 1 ? 0.0 : exp(min(float(stroke) + index / float(POINTS) - plot.strokes - max(plot.after, 0.0), 0.0) / DRYING);
    // A line is a ridge of metallic ink, which flashes where it runs square to the light's path.
    float slant = dot(inWorld(vec3(heading, 0.0)), inWorld(toLamp()) - normalize(sight)), sheen = bell(3.0 * slant);
    vec3 colour = inkColour(back, here.w) * mix(0.7 + 3.2 * sheen + 1.5 * wet, 1.0 - 0.5 * wet, paleness());
    light = vec4(colour * lightAt(point), min(radius / blur, 1.0));
    place = vec4(1.5 * here.xy, side, here.z);
    gl_Position = drawn > 0.0 ? throughLens(inWorld(vec3(point + side * reach * across, 0.0))) : NOWHERE;
    pale = paleness();
    edge = 0.5 * reach / min(radius, blur);
}

#stage fragment
in vec4 place;  // in `tooth`; across the line, from -1 to 1; and the pen's pressure
in vec4 light;  // and the most that it covers
in float edge;  // how steeply the cover falls off
flat in float pale;

void main() {
    float cover = smoothstep(0.0, 1.0, (1.0 - abs(place.z)) * edge) * light.a * clamp(place.w, 0.0, 1.0);
    vec3 ink = light.rgb;
#if FINE
    vec2 slope = texture(tooth, place.xy).xy - 0.5;
    cover *= clamp(1.0 + 2.0 * slope.x, 0.0, 1.0);
    ink *= max(1.0 + 3.0 * slope.y, 0.0);
#endif
    // Blended in linear light, a thin dark line would look grey, so it covers more.
    cover = mix(cover, cover * (3.0 - cover * (3.0 - cover)), pale);
    fragColor = 0.99 * cover * vec4(ink, 1.0);
}
