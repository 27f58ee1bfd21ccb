// Each building's shadow on the map: a quad from the diagonal of its roof, sloping down away from the sun.

#stage vertex
#include "lights.glsl"
#include "lots.glsl"
#include "shadow-map.glsl"

const float LONGEST_SHADOW = 9.0;

out float height;

void main() {
    setCamera();
    vec3 sun = storedSky(lights).sun;
    vec2 start = shadowMapCorner(eye), toSun = normalize(sun.xz + vec2(0.0, 1e-5)), corner = quadCorner();
    Building building = buildingOn(ivec2(start) + ivec2(gl_InstanceID % int(MAPPED_LOTS), gl_InstanceID / int(MAPPED_LOTS)));
    Box box = building.base;
    float top = box.top - abs(box.slope) * box.halfSize.x;
    float reach = min(top * length(sun.xz) / max(sun.y, 0.08), LONGEST_SHADOW);
    vec2 diagonal = box.halfSize * vec2(1.0, toSun.x * toSun.y > 0.0 ? -1.0 : 1.0);
    vec2 place = box.middle + corner.x * diagonal - step(0.0, corner.y) * reach * toSun;
    height = corner.y < 0.0 ? top : 0.0;
    gl_Position = building.exists && sun.y > -0.03 ? vec4(2.0 * (place - start) / MAPPED_LOTS - 1.0, -0.1 * height, 1.0) : NOWHERE;
}

#stage fragment
in float height;

void main() { fragColor = vec4(height); }
