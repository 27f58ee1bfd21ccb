// Trees on both sides of each bank road, from the farthest.
#include "air.glsl"

#stage vertex
#include "hash.glsl"
#include "shadow-map.glsl"

const float SPACING = 1.0 / 7.0;
const int TREES_A_ROW = 4;

out vec2 place;
flat out vec2 pattern;
flat out vec3 leaf, keyInView;
// The blur in radii, the opacity, how clear the air is, and how much of the sun it gets.
flat out vec4 setting;

void main() {
    setScene();
    int row = int(floor(eye.z / SPACING)) + TREE_ROWS - gl_InstanceID / TREES_A_ROW, nth = gl_InstanceID % TREES_A_ROW;
    vec4 chance = random4(cellKey(ivec2(nth, row)) + seedKey());
    float z = SPACING * (float(row) + 0.6 * chance.x), radius = 0.045 + 0.045 * chance.y * chance.y;
    float fromRiver = BANK_ROAD + (nth < 2 ? 0.2 + 0.13 * chance.z : -0.18);
    vec3 point = vec3(riverMiddle(z) + float(nth % 2 * 2 - 1) * fromRiver, 1.1 * radius, z), seen = seenFromEye(point);

    place = 1.3 * quadCorner();
    pattern = chance.zw;
    leaf = mix(vec3(0.035, 0.085, 0.025), vec3(0.12, 0.14, 0.03), chance.w * chance.w);
    keyInView = seenFromEye(eye + key()) * vec3(1.0, 1.0, -1.0);
    hazeColour = airAlong(point - eye);
    setting = vec4(pixel * seen.z / radius, fadeOut(0.7, 1.0, (z - eye.z) / (SPACING * float(TREE_ROWS))), clearness(length(seen.xz)),
            sunlitShare(point.xz - shadowMapCorner(eye), 2.0 * radius));
    bool isThere = seen.z > 0.3 && abs(fract(z / BRIDGE_SPACING + 0.5) - 0.5) > 0.025 && (nth < 2 || chance.z < 0.5);
    gl_Position = isThere ? clipPosition(inView(seen + vec3(radius * place, 0.0))) : NOWHERE;
}

#stage fragment
in vec2 place;
flat in vec2 pattern;
flat in vec3 leaf, keyInView;
flat in vec4 setting;

void main() {
    vec3 clumps = textureLod(mist, pattern + 0.3 * place, 0.0).xyz - 0.5;
    float cover = setting.y * clamp((0.95 - length(place) + 1.1 * clumps.z) / setting.x + 0.5, 0.0, 1.0);
    vec3 normal = normalize(vec3(place + 3.5 * clumps.xy, 0.7));
    vec3 light = ambient() * (0.8 + 0.7 * normal.y) + 2.2 * setting.w * keyColour() * max(dot(normal, keyInView) + 0.15, 0.0);
    light += lampsOn() * warm() * 1.3 * max(-normal.y, 0.03) * pattern.y;
    fragColor = vec4(mix(hazeColour, leaf * light, setting.z), 1.0) * cover;
}
