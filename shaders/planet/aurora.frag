// Curtains that stand in folded ovals round the pole. Each instance is one sheet of an oval.
#include "noise.glsl"
#include "world.glsl"

// The share of a sheet's height that hangs below its bright hem, for the hem's glow.
const float SKIRT = 0.14;

#stage vertex
#include "colours.glsl"
#include "constants.glsl"
#include "grid-point.glsl"
#include "orbit.glsl"

// The way round the oval, in rays, and the share of the curtain's height.
out vec2 local;
// `clearance` is how far above the ground the line of sight passes.
out float strength, facing, clearance;
flat out vec3 hem, crown;

// The way up at the curtain's foot. Ever smaller waves shear the oval in turn, so it folds but never crosses itself.
vec3 foot(float bearing, float radius) {
    vec2 ground = radius * vec2(sin(bearing), -cos(bearing)), across = vec2(0.8, 0.6);
    float fineness = 5.0, time = 0.035 * now() + 50.0 * u_seed;
    for (int wave = 0; wave < 7; wave++) {
        ground += vec2(-across.y, across.x) * (0.3 + 0.07 * float(wave)) / fineness * sin(fineness * dot(ground, across) + time);
        across = mat2(-0.42, 0.907, -0.907, -0.42) * across;
        fineness *= 1.52;
        time *= -1.3;
    }
    return vec3(ground.x, sqrt(1.0 - dot(ground, ground)), ground.y);
}

void main() {
    setScene();
    float oval = float(gl_InstanceID % OVALS), sheet = (float(gl_InstanceID / OVALS) + 0.5) / float(SHEETS) - 0.5;
    // The bearing starts on the far side, and the vertices crowd on the near one.
    float way = TAU * gridPoint().x, bearing = way + (0.2 + 0.06 / altitude) * sin(way), radius = 0.41 - 0.04 * oval + 0.0025 * sheet;
    vec3 up = foot(bearing, radius), along = normalize(foot(bearing + 0.004, radius) - up);

    vec2 compass = vec2(cos(bearing), sin(bearing));
    float time = 0.09 * now() + 7.0 * oval + 40.0 * u_seed;
    float surge = noise(vec3(3.0 * compass + 9.0, time)), tall = noise(vec3(7.0 * compass, 1.3 * time));
    local = vec2(bearing * (30.0 + 8.0 / altitude) + 500.0 * oval, gridPoint().y - SKIRT);
    vec3 point = up * (1.018 + local.y * (0.055 + 0.06 * tall) * (0.85 + 0.4 * min(altitude, 1.6)));

    facing = dot(normalize(point - lens.eye), cross(up, along));
    float night = 1.0 - 0.97 * smoothstep(-0.1, 0.25, dot(up, toSun)), seam = min(8.0 * sin(0.5 * bearing), 1.0);
    strength = aurora * night * seam * (0.22 + 0.85 * surge * surge) / (1.0 + 0.45 * oval);
    clearance = closestApproach(point, normalize(lens.eye - point)) - 1.0;
    hem = hemHue();
    crown = crownHue();
    gl_Position = throughShiftedLens(point);
}

#stage fragment
#include "falloff.glsl"

in vec2 local;
in float strength, facing, clearance;
flat in vec3 hem, crown;

// Smooth noise from -0.5 to 0.5. Its hash is poor but cheap.
float streaks(float x) {
    vec2 ends = fract(0.618 * (floor(x) + vec2(0.0, 1.0)));
    ends = fract(ends * (ends * 97.0 + 31.0));
    return mix(ends.x, ends.y, smoothstep(0.0, 1.0, fract(x))) - 0.5;
}

// From about 0 to 1. Rays that are finer than a pixel fade to their mean.
float rays() {
    float sum = 0.5, fineness = 1.0, blur = fwidth(local.x);
    for (int octave = 0; octave < RAY_OCTAVES; octave++) {
        float drift = (octave % 2 == 0 ? 0.3 : -0.7) * now();
        sum += 0.5 * streaks(fineness * local.x + drift) * clamp(1.5 - 1.5 * blur * fineness, 0.0, 1.0);
        fineness *= 3.3;
    }
    return max(sum, 0.0);
}

// It is laid over the finished picture, so these strengths are square roots of light.
void main() {
    float ray = rays(), height = max(local.y, 0.0), left = 1.0 - height / (1.0 - SKIRT);
    float glow = 1.0 + min(local.y, 0.0) / SKIRT, edge = smoothstep(-0.05, 0.035, local.y);
    float green = bell(height * (5.5 - 3.6 * min(ray, 1.1))) * (0.7 + 0.7 * ray) * left * mix(0.35 * glow * glow, 1.0, edge);
    vec3 light = hem * green + 0.2 * green * green + crown * height * left * left * (0.6 + 1.9 * ray);
    // A sheet seen along its length is brighter, until it fades out to hide its edge.
    float edgeOn = smoothstep(-0.1, 0.4, abs(facing)) / (0.7 + 0.6 * abs(facing));
    light *= strength * edgeOn * clamp(clearance / 0.012, 0.0, 1.0) / float(SHEETS);
    // It hides some of what is behind it, so that folds do not clip.
    fragColor = vec4(light, 0.7 * max(light.r, max(light.g, light.b)));
}
