// A line of light, as a strip that the vertices of a `grid` with one row draw. Its fragment shader is streak.frag.
// A pass defines MIRROR as -1 to draw the image in the water, and otherwise as 1.
#include "evening.glsl"
#include "figure.glsl"
#include "grid-point.glsl"
#include "project.glsl"

// The light, and from -1 to 1 across the line.
out vec4 streak;

Projected seenAt(vec3 point) { return project(point * vec3(1.0, MIRROR, 1.0)); }

// The line runs from `point` towards `next`. A `radius` of 0, in view units, pinches the strip off.
void drawStreak(vec3 point, vec3 next, float radius, vec3 light) {
    aimLens(0.016);
    Projected seen = seenAt(point);
    vec2 run = seenAt(next).point - seen.point;
    float side = 2.0 * gridPoint().y - 1.0, spread = length(vec3(radius, 1.1 * pixelSize(), max(seen.blur - 0.002, 0.0)));
    streak = vec4(light * radius / spread, side);
    gl_Position = clipPosition(seen.point + side * sign(radius) * spread * normalize(vec2(-run.y, run.x) + 1e-9));
}
