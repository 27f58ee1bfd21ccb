// The field lies level, with the fluid stretched over it. It grows as the view is zoomed out, so that its edge stays as far off.
#include "camera-lens.glsl"

const int HURRIED_FRAMES = 40;  // the head start, whose long steps set the fluid going before it is first seen

float fieldScale() { return spread / min(u_zoom_scale, 1.0); }
vec3 inWorld(vec2 point, float height) { return fieldScale() * vec3(point.x, height, -point.y); }

// Distance dims the light.
float clearness(float depth) { return min(exp(0.55 * (lens.focus - depth)), 1.2); }
