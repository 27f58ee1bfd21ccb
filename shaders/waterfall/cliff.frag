// The cliff, as one sheet.

#stage vertex
#include "grid-point.glsl"
#include "wall-lookup.glsl"

out vec3 world, outward;

void main() {
    float x = wallX(gridPoint().x);
    vec2 place = vec2(x, mix(-0.3, skyline(x), gridPoint().y));
    world = vec3(place, wallAt(place));
    outward = normalize(vec3(-wallSlope(place, 0.08), 1.0));
    gl_Position = painted(world);
}

#stage fragment
#include "rock.glsl"
