// Curtains that stand in wavering ovals round the pole. Each is several sheets thick, so that its folds are soft.
#include "noise.glsl"
#include "world.glsl"

#stage vertex
#include "colours.glsl"
#include "constants.glsl"
#include "orbit.glsl"

const int OVALS = 2;

// The way round the oval, in rays, and the share of the curtain's height.
out vec2 local;
// `clearance` is how far above the ground the line of sight passes.
out float strength, facing, clearance;
flat out vec3 hem, crown;

// The way up at the curtain's foot.
vec3 foot(float bearing, float oval, float offset) {
    vec2 compass = vec2(cos(bearing), sin(bearing));
    float time = 0.05 * now() + 7.0 * oval + 30.0 * u_seed;
    float wave = noise(vec3(2.0 * compass, 0.6 * time)) + 0.35 * noise(vec3(7.0 * compass, 1.5 * time));
    float pleat = 17.0 * bearing + 2.0 * time + 9.0 * wave;
    bearing += 0.055 * sin(pleat);
    vec2 ground = vec2(cos(bearing), sin(bearing)) * (0.31 + 0.07 * oval + 0.17 * wave + 0.009 * cos(pleat) + offset);
    return vec3(ground.x, sqrt(1.0 - dot(ground, ground)), ground.y);
}

void main() {
    setScene();
    int segment = gl_InstanceID % SEGMENTS, layer = gl_InstanceID / SEGMENTS;
    float oval = float(layer % OVALS), sheet = (float(layer / OVALS) + 0.5) / float(SHEETS) - 0.5;
    float bearing = TAU * (float(segment) + 0.5 + 0.5 * quadCorner().x) / float(SEGMENTS);
    vec3 up = foot(bearing, oval, 0.009 * sheet), along = normalize(foot(bearing + 0.01, oval, 0.009 * sheet) - up);

    vec2 compass = vec2(cos(bearing), sin(bearing));
    float time = 0.1 * now() + 7.0 * oval, surge = noise(vec3(3.0 * compass + 9.0, 0.9 * time));
    float tall = noise(vec3(11.0 * compass, 2.0 * time));
    local = vec2(bearing * 70.0 + 500.0 * oval + 1.5 * sheet, 0.5 + 0.5 * quadCorner().y);
    vec3 point = up * (1.016 + local.y * (0.055 + 0.08 * tall) * (1.0 + 0.15 * altitude));

    facing = dot(normalize(point - lens.eye), cross(up, along));
    float night = 1.0 - 0.95 * smoothstep(-0.1, 0.3, dot(up, toSun));
    strength = aurora * night * (0.13 + surge * surge) * (1.15 - 0.3 * oval) / float(SHEETS);
    clearance = closestApproach(point, normalize(lens.eye - point)) - 1.0;
    hem = hemHue();
    crown = crownHue();
    gl_Position = throughShiftedLens(point);
}

#stage fragment
in vec2 local;
in float strength, facing, clearance;
flat in vec3 hem, crown;

void main() {
    float rays = RAYS > 0 ? noise(vec2(local.x, 0.5 * now())) : 0.5, left = 1.0 - local.y, steep = left * left * left;
#if RAYS > 1
    rays *= 0.4 + 1.2 * noise(vec2(3.7 * local.x, 0.9 * now()));
#endif
    float seen = clamp(clearance / 0.014, 0.0, 1.0);
    vec3 light = hem * steep * mix(0.25 + 1.2 * rays, 1.0, steep) + crown * (0.3 + 1.5 * rays) * local.y * left * left;
    // A sheet seen along its length is brighter, until it fades out to hide its edge.
    float edgeOn = abs(facing) / (0.2 + facing * facing);
    fragColor = vec4(light * strength * edgeOn * smoothstep(0.0, 0.12, local.y) * seen, 0.0);
}
