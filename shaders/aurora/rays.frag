// A curtain is a row of soft upright rays. Where it folds, they crowd together and it brightens by itself.
#include "noise.glsl"

#stage vertex
#include "night.glsl"

const int MOST_CURTAINS = 5;
const int GLOWS = 4; // broad faint rays that follow the sharp ones

out vec2 local;
flat out vec3 hem, crown;
flat out float softness;
// Names the line of the magnetic field that a point lies on.
out float line, lineScale;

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
    float spread = inversesqrt(min(u_zoom_scale, 1.0));
    float sky = spread * (extent().y - shore()) / 1.56, reach = spread * (0.3 + 0.83 * extent().x);
    vec3 far = vec3(side * across * reach, shore() + 0.3 * highestPeak() + (up - 0.1) * sky * (0.9 - 0.05 * peaks), scale);

    // Overhead, it winds out from the zenith.
    float bearing = side * (4.2 * along + 0.06 * folds * sin(fold) + 0.3 * sin(meander)) + 2.2 * curtain + 0.1 * time;
    float radius = (0.16 + along * (0.5 + 0.5 * extent().x * along)) * (1.0 + 0.2 * cos(meander) + 0.07 * folds * cos(fold));
    vec3 near = vec3(zenith() + radius * sqrt(0.9 * sky * reach) * vec2(sin(bearing), -cos(bearing)), 0.8 * radius);
    return mix(far, near, overhead);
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
    strength *= activity * (isGlow ? 0.16 : 1.45 * (0.5 + 0.5 * shimmer) * (0.4 + bundle) / (1.0 + 0.5 * rankOf(curtain)));

    // Rays follow the magnetic field, which meets at the zenith.
    vec2 upward = normalize(zenith() - base.xy), sideways = vec2(upward.y, -upward.x);

    // A ray widens to meet its neighbours, and dims to match.
    vec2 onward = (foot(along + 0.0086, curtain).xy - base.xy) * mat2(sideways, upward);
    float spacing = abs(onward.x), share = sqrt(116.0 / float(RAYS));
    // Its foot slants with the curtain's, or the hem would show steps.
    if (!isGlow) sideways += upward * onward.x * onward.y / (onward.x * onward.x + 0.15 * onward.y * onward.y + 1e-5);
    float width = length(vec2(1.45 * spacing, 0.028));
    vec2 size = isGlow ? vec2(0.4 * extent().x, 1.7) : vec2(share * width, 0.5 + 0.5 * bundle + 0.35 * shimmer);
    size.y *= ray_length * base.z * extent().y;
    size.y = min(size.y, distance(zenith(), base.xy) * (isGlow ? 1.6 : 1.05));
    if (!isGlow) strength *= share * sqrt(0.028 * extent().x / width);
    softness = isGlow ? 0.7 : 0.07 + 0.12 * surge;
    local = vec2(quadCorner().x, 0.5 + 0.5 * quadCorner().y);
    hem = strength * hemHue();
    crown = strength * crownHue();

    float range = distance(zenith(), base.xy), rise = size.y * (local.y - 0.55 * softness);
    float narrowing = isGlow ? 1.0 : max(1.0 - rise / range, 0.15);
    float bearing = atan(-upward.x, upward.y) + size.x * local.x / range;
    line = isGlow ? 0.0 : 25.0 * (zenith().y + 0.3 * overhead) * bearing + lane + (rankOf(curtain) - 0.8) * 0.6 * now();
    gl_Position = clipPosition(base.xy + upward * rise + sideways * size.x * local.x * narrowing - gaze());
    // The fragment shader divides by this again, which keeps the threads straight across a ray that narrows.
    lineScale = narrowing;
    line *= narrowing;
    local.x *= narrowing;
}

#stage fragment
in vec2 local;
in float line, lineScale;
flat in vec3 hem, crown;
flat in float softness;

void main() {
    vec2 lane = vec2(local.x, line) / lineScale;
    float across = 1.0 - lane.x * lane.x, left = 1.0 - local.y, steep = left * left * left, threads = 1.0;
    for (int octave = 0; octave < THREADS; octave++) {
        threads *= 1.0 + (noise(lane.y) - 0.5) * (1.1 - 0.8 * steep) * (octave == 0 ? 1.0 : 0.75);
        lane.y *= 2.7;
    }
    vec3 light = hem * steep * (0.4 + steep * steep) + crown * 0.45 * local.y * left * left * (1.0 + 1.5 * crimson * local.y);
    fragColor = vec4(light * threads * across * across * smoothstep(0.0, softness, local.y), 0.0);
}
