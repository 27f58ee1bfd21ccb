// The fine heights of the land in view.
#include "maps.glsl"
#include "terrain.glsl"

void main() {
    vec2 point = fanAxes(gl_FragCoord.xy / u_resolution);
    fragColor = vec4(terrain(fanToLand(point.x, rowRange(point.y)), texelAt(point.y)));
}
