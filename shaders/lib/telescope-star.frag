// The fragment shader for telescope-star.glsl. It adds linear light to its target.
in vec2 starPlace;
flat in float starReach;
flat in vec3 starLight;

// Across each of the three lines that make six spikes.
const mat3x2 ACROSS = mat3x2(0.985, 0.174, 0.342, 0.94, -0.643, 0.766);

void main() {
    float squared = dot(starPlace, starPlace), away = sqrt(squared);
    float core = 1.0 / (1.0 + 0.4 * squared), halo = 0.012 / (1.0 + squared * (0.3 + 0.03 * away));
    vec3 across = starPlace * ACROSS, spikes = max(1.0 - 0.45 * across * across, 0.0);
    float shape = core * core * core * core + halo + 0.02 * dot(spikes, spikes) / (1.0 + 0.025 * squared);
    float window = max(1.0 - squared / (starReach * starReach), 0.0);
    fragColor = vec4(starLight * shape * window * window, 0.0);
}
