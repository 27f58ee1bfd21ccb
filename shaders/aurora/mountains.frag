// Walks away from the eye until the land rises above this pixel.
#include "shore.glsl"

#stage vertex
// From the middle of the shore.
out vec2 place;

void main() {
    place = vec2(quadCorner().x * paintExtent().x, quadCorner().y > 0.0 ? highestPeak() : -0.02);
    gl_Position = paintPosition(place + vec2(0.0, shore()));
}

#stage fragment
#include "noise.glsl"

const float NEAR = 3.0, FAR = 6.5;
const float NUDGE = 0.003;

in vec2 place;

// Creased noise, whose finer layers gather on the heights and leave the valleys smooth.
float altitude(vec2 ground, int octaves) {
    vec2 p = 0.5 * ground + 80.0 * u_seed;
    float sum = 0.0, weight = 1.0;
    for (int octave = 0; octave < octaves; octave++) {
        float ridge = 1.03 - length(vec2(2.0 * noise(p) - 1.0, 0.05));
        sum += weight * ridge * ridge;
        weight *= 0.29 + 0.17 * ridge;
        p = mat2(1.6, 1.3, -1.3, 1.6) * p + 3.7;
    }
    float flanks = 0.45 + 0.55 * smoothstep(0.0, 0.8 * extent().x, peaks * abs(ground.x / ground.y));
    return 1.22 * sum * flanks * smoothstep(NEAR - 0.4, NEAR + 2.4, ground.y);
}

// How much of this pixel the far-off trees along the shore cover.
float woods() {
    float bank = 0.012 + 0.02 * noise(5.0 * place.x) + 0.012 * abs(place.x / extent().x);
    return clamp((bank * (0.5 + 0.7 * noise(190.0 * place.x)) - place.y) / (2.0 * paintPixel()), 0.0, 1.0);
}

void main() {
    const float STRIDE = (FAR - NEAR) / float(STEPS);
    // Higher peaks are the same ones through a longer lens.
    vec2 sight = place / peaks;
    float cover = 0.0, depth = NEAR, lastRise = -sight.y;
    for (int i = 0; i < STEPS && cover < 1.0; i++) {
        float here = NEAR + STRIDE * float(i);
        float rise = altitude(vec2(sight.x, 1.0) * here, OCTAVES - 3) / here - sight.y;
        float covered = clamp(1.0 + peaks * rise / (1.5 * paintPixel()), 0.0, 1.0);
        if (covered > cover) depth = here - STRIDE * clamp(rise / max(rise - lastRise, 1e-5), 0.0, 1.0);
        cover = max(cover, covered);
        lastRise = rise;
    }
    vec2 ground = vec2(sight.x, 1.0) * depth;
    float height = altitude(ground, OCTAVES);
    vec2 fall = height - vec2(altitude(ground + vec2(NUDGE, 0.0), OCTAVES), altitude(ground + vec2(0.0, NUDGE), OCTAVES));
    vec3 normal = normalize(vec3(fall.x, NUDGE, fall.y));
    float snow = smoothstep(0.45, 0.62, normal.y + 0.12 * height) * smoothstep(0.05, 0.4, height);
    float light = (0.05 + 0.95 * snow) * (0.1 + 0.9 * max(dot(normal, vec3(0.85, 0.5, 0.1)), 0.0));
    // The moon is behind the range, and catches only the slopes that lean towards it.
    float rim = snow * max(dot(normal, normalize(vec3(moonSide() - 0.7 * sight.x, 0.42, 0.55))), 0.0);
    float haze = (depth - NEAR) / (FAR - NEAR) * exp(-5.0 * sight.y) + 1.2 * exp(-25.0 * abs(sight.y) * sqrt(peaks));
    fragColor = mix(vec4(sqrt(light), 0.7 * haze, rim, 1.0) * cover, vec4(0.0, 0.08, 0.0, 1.0), woods());
}
