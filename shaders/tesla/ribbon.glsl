// Draws a row of `paths` as a ribbon of light, for a pass with a grid that is one cell high.
#include "globe.glsl"
#include "grid-point.glsl"

// As line.frag takes them.
out vec3 linePlace, lineLight;

vec4 pathAt(int row, float along) {
    float last = float(textureSize(paths, 0).x - 1);
    return texelFetch(paths, ivec2(clamp(along, 0.0, 1.0) * last + 0.5, row), 0);
}

// `radius` is at full power, `leastPixels` is the thinnest it is drawn, and `white` is how pale its core is.
void drawRibbon(int row, float radius, float leastPixels, float strength, float white) {
    setLens();
    float along = gridPoint().x, stride = max(1.0 / float(saver_grid.x), 0.04), side = 2.0 * gridPoint().y - 1.0;
    vec4 here = pathAt(row, along);
    vec2 place = viewOf(here.xyz), run = viewOf(pathAt(row, along + stride).xyz) - viewOf(pathAt(row, along - stride).xyz) + 1e-6;
    vec2 heading = normalize(run);
    float depth = depthOf(here.xyz), power = max(here.w, 0.0), away = length(here.xyz), behind = depth - length(lens.eye);

    // A filament flares at its foot. The lens is focused on the electrode.
    float foot = smoothstep(ELECTRODE + 0.09, ELECTRODE, away);
    float sharp = radius * (0.14 + 0.86 * power) * (1.0 + 1.5 * foot * foot) * lens.power / depth;
    float spread = length(vec3(sharp, leastPixels * pixelSize(), 0.017 * (behind + 0.05) * (behind + 0.05) * lens.power / depth));
    float seen = behind < 0.0 ? 1.0 : smoothstep(0.97, 1.05, distance(place, globeCentre()) / outlineOf(ELECTRODE));

    // Seen end on, a wide ribbon would fold.
    seen *= smoothstep(0.0, 1.5 * spread, length(run));

    vec3 tint = mix(arcHue(), tipHue(), max(foot, smoothstep(0.84, 1.0, away)));
    lineLight = strength * (tint + white * power) * power * seen * sharp / spread * (1.0 - foot * foot) * (1.0 - 0.7 * behind * behind);
    linePlace = vec3(side, 1.0, -1.0);
    gl_Position = here.w < 0.0 ? NOWHERE : clipPosition(place + spread * side * vec2(-heading.y, heading.x));
}
