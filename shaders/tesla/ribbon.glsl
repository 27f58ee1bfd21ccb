// Draws a row of `paths` as a ribbon of light, for a pass with a grid that is one cell high.
#include "apparatus.glsl"
#include "grid-point.glsl"

// As line.frag takes them.
out vec3 linePlace, lineLight;

vec4 pathAt(float along) {
    float last = float(textureSize(paths, 0).x - 1);
    return texelFetch(paths, ivec2(clamp(along, 0.0, 1.0) * last + 0.5, gl_InstanceID), 0);
}

// `flip` multiplies each point. `radius` is in metres at full power, and `leastPixels` is the thinnest it is drawn.
void drawRibbon(vec3 flip, float radius, float leastPixels, float strength) {
    setLens();
    // The heading is taken over some length, so that a fine kink does not fold the ribbon.
    float along = gridPoint().x, stride = max(1.0 / float(saver_grid.x), 0.06), side = 2.0 * gridPoint().y - 1.0;
    vec4 here = pathAt(along);
    vec2 heading = normalize(viewOf(flip * pathAt(along + stride).xyz) - viewOf(flip * pathAt(along - stride).xyz) + 1e-6);
    float depth = depthOf(flip * here.xyz), power = max(here.w, 0.0);
    float sharp = radius * (0.13 + 0.87 * power) * lens.power / max(depth, 1.0), spread = length(vec2(sharp, leastPixels * pixelSize()));

    vec3 tint = mix(tipHue(), arcHue(), smoothstep(0.0, 0.25, power));
    lineLight = strength * (tint + 0.15 * power) * power * sharp / spread * smoothstep(0.5, 1.2, depth);
    linePlace = vec3(side, 1.0, -1.0);
    gl_Position = here.w < 0.0 ? NOWHERE : clipPosition(viewOf(flip * here.xyz) + spread * side * vec2(-heading.y, heading.x));
}
