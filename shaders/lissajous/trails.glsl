// The trail of one lamp, as a ribbon of fine threads. Where it is seen edge on they crowd together, and it shines.
// A pass defines MIRROR as -1 to draw the image in the water, and otherwise as 1.

#stage vertex
#include "falloff.glsl"
#include "evening.glsl"
#include "figure.glsl"
#include "grid-point.glsl"
#include "project.glsl"

// The distance from the ribbon's middle, and its width, in pixels.
out vec2 ribbon;
out vec3 light;
// The glare round a fresh trail, and from -1 to 1 across it.
out vec4 glare;

vec2 seenAt(float lap, float alongBar) { return project(figurePoint(gl_InstanceID, lap, alongBar) * vec3(1.0, MIRROR, 1.0)).point; }

void placeVertex() {
    gl_Position = NOWHERE;
    if (gl_InstanceID >= comets) return;
    aimLens(0.0);
    // The vertices keep their places in the air, or the trail would quiver.
    float piece = laps / float(saver_grid.x), lap = min((ceil(lapNow() / piece) - float(saver_grid.x - gridVertex().x)) * piece, lapNow());
    vec2 here = seenAt(lap, 0.0), run = seenAt(lap + 0.002, 0.0) - here, bar = seenAt(lap, 1.0) - here;
    vec2 sideways = normalize(vec2(-run.y, run.x) + 1e-9);
    float age = lapNow() - lap, fresh = bell(3.5 * age), side = 2.0 * gridPoint().y - 1.0;
    float width = abs(dot(bar, sideways)) / pixelSize(), offset = side * (0.5 * width + 1.0 + 0.03 * sqrt(fresh) / pixelSize());
    glare = vec4(0.4 * fresh * trailHue(0.0), side);
    ribbon = vec2(offset, width);
    gl_Position = clipPosition(here + 0.5 * bar + offset * pixelSize() * sideways);

    // A slow lamp leaves more light in one place.
    float old = age / laps, slowness = 0.02 / (0.008 + length(run));
    light = (0.7 * trailHue(old) * (1.0 - old * old) + 16.0 * (trailHue(0.0) + 0.1) * fresh) * slowness * TRAIL_LIGHT / pixelSize() * 3.0 / float(comets);
}

#stage fragment
in vec2 ribbon;
in vec3 light;
in vec4 glare;

vec4 shadePixel() {
    float width = max(ribbon.y, 1.0), gap = width / float(THREADS);
    float thread = max(1.0 - abs(fract(ribbon.x / gap + 0.5 * float(THREADS)) - 0.5) * gap / 1.1, 0.0) * gap / 1.1;
    float cover = clamp(0.5 * width + 0.5 - abs(ribbon.x), 0.0, 1.0);
    float inside = 1.0 - min(abs(glare.w), 1.0);
    return vec4(glare.rgb * inside * inside * inside + light * mix(1.0, 0.05 + 0.95 * thread, smoothstep(1.6, 2.6, gap)) * 3.0 * cover * cover / (width + 1.0), 0.0);
}
