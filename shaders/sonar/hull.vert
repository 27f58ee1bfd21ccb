// Each half of the hull, as sections that run from the keel up one side, over the deck and down the other.
#include "ship.glsl"

// Half a section, from the middle of the deck: shares of the beam and of the height.
const vec2 SECTION[6] = vec2[](vec2(0.0, 1.0), vec2(0.95, 1.0), vec2(1.0, 1.08), vec2(0.96, 0.6), vec2(0.75, 0.2), vec2(0.1, 0.0));

void main() {
    bool isAft = gl_InstanceID == 1;
    int row = gridVertex().y - 5;
    vec2 section = SECTION[min(abs(row), 5)];
    float along = sin(0.25 * TAU * gridPoint().x), x = mix(BREAK, isAft ? STERN : BOW, along);
    float fore = max((x - 1.8) / (BOW - 1.8), 0.0), aft = max((x + 3.8) / (STERN + 3.8), 0.0);
    float beam = 0.98 * (1.0 - fore * fore) * sqrt(max(1.0 - aft * aft, 0.0)) * mix(1.0, section.y, 0.6 * fore);
    x -= 0.9 * (1.0 - section.y) * (fore * fore - aft);
    drawAboard(vec3(x, section.y * (DECK + 0.4 * fore * fore), sign(float(row)) * section.x * beam), isAft);
}
