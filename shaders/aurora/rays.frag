// A curtain is a row of soft upright rays. Where it folds, they crowd together and it brightens by itself.
#include "noise.glsl"

#stage vertex
#include "shore.glsl"

const int MOST_CURTAINS = 5;
const int RAYS = 116;
const int GLOWS = 4; // broad faint rays that follow the sharp ones

out vec2 local;
flat out vec3 hem, crown;
flat out float softness;
// Names the line of the magnetic field that a point lies on.
out float line;

// How far back a curtain hangs. The fourth and fifth go between the first three.
float rankOf(float curtain) { return mod(curtain, 2.5); }

// The foot of the curtain, a share `along` of the way from its near end to its far one. z is its scale there.
vec3 foot(float along, float curtain) {
    float time = 0.045 * now() + 40.0 * u_seed + 2.4 * curtain;
    float scale = mix(1.1, 0.25, along) * (1.0 - 0.2 * rankOf(curtain));
    float meander = 9.0 * along * (1.0 + 0.3 * along) + time, fold = 31.0 * along - 2.6 * time + 2.0 * sin(meander);
    float side = (int(curtain) % 2 == 1) == (u_seed < 0.5) ? -1.0 : 1.0;
    float across = 2.5 * along - 1.3 + scale * (0.5 * sin(meander) + 0.1 * folds * sin(fold));
    float up = scale * (1.05 + 0.3 * cos(meander) + 0.05 * folds * cos(fold) + 0.12 * sin(0.7 * time + 4.0 * along));
    return vec3(side * across * (0.3 + 0.83 * extent().x), shore() + (0.06 + up) * extent().y, scale);
}

void main() {
    if (gl_InstanceID % MOST_CURTAINS >= curtains) {
        gl_Position = vec4(0.0);
        return;
    }
    float curtain = float(gl_InstanceID % MOST_CURTAINS);
    int index = gl_InstanceID / MOST_CURTAINS;
    bool isGlow = index >= RAYS;
    float along = isGlow ? (float(index - RAYS) + 0.5) / float(GLOWS) : float(index) / float(RAYS);
    vec3 base = foot(along, curtain);

    float lane = 17.0 * curtain + 90.0 * u_seed;
    float surge = noise(vec2(6.0 * along - 0.13 * now(), lane + 0.05 * now()));
    float shimmer = noise(vec2(55.0 * along + 0.5 * now(), lane + 0.35 * now()));
    float bundle = noise(vec2(23.0 * along - 0.3 * now(), lane + 0.2 * now()));
    float strength = (0.07 + surge * surge) * smoothstep(0.0, 0.1, along) * smoothstep(0.0, 0.25, 1.0 - along);
    strength *= isGlow ? 0.16 : 1.6 * (0.5 + 0.5 * shimmer) * (0.4 + bundle) / (1.0 + 0.5 * rankOf(curtain));

    // A ray widens to meet its neighbours, and dims to match.
    float spacing = abs(foot(along + 1.0 / float(RAYS), curtain).x - base.x);
    float width = length(vec2(1.45 * spacing, 0.028));
    vec2 size = isGlow ? vec2(0.4 * extent().x, 1.7) : vec2(width, 0.5 + 0.5 * bundle + 0.35 * shimmer);
    size.y *= ray_length * base.z * extent().y;
    if (!isGlow) strength *= sqrt(0.028 * extent().x / width);
    softness = isGlow ? 0.7 : 0.07 + 0.12 * surge;
    local = vec2(quadCorner().x, 0.5 + 0.5 * quadCorner().y);
    hem = strength * hemHue();
    crown = strength * crownHue();

    // Rays follow the magnetic field, which meets far overhead.
    vec2 zenith = vec2(0.4, 6.0 * extent().y), upward = normalize(zenith - base.xy);
    vec2 place = base.xy + upward * size.y * (local.y - 0.55 * softness) + vec2(size.x * local.x, 0.0);
    line = isGlow ? 0.0 : 25.0 * (place.x - zenith.x) / (1.0 - place.y / zenith.y) + lane + (rankOf(curtain) - 0.8) * 0.6 * now();
    gl_Position = clipPosition(place - gaze());
}

#stage fragment
in vec2 local;
in float line;
flat in vec3 hem, crown;
flat in float softness;

void main() {
    float across = 1.0 - local.x * local.x, left = 1.0 - local.y, steep = left * left * left;
    float threads = 1.0 + (noise(line) - 0.5) * (1.1 - 0.8 * steep);
    vec3 light = hem * steep * (0.4 + steep * steep) + crown * 0.6 * local.y * left * left;
    fragColor = vec4(light * threads * across * across * smoothstep(0.0, softness, local.y), 0.0);
}
