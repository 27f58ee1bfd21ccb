// Flakes of gold leaf, which flare as they turn to the lamp.
#include "piece.glsl"

#stage vertex
void main() { drawPiece(6u, 0.05, vec2(0.8), 1.0); }

#stage fragment
void main() {
    float flare = max(sin(traits.w + TAU * traits.x), 0.0), window = max(1.0 - length(place), 0.0);
    vec2 spikes = blur / (blur + 2.0 * abs(place));
    float star = bell(place / 0.13) + window * window * (0.5 * dot(spikes, spikes) + 0.25);
    fragColor = vec4(flare * flare * star * min(gilding, 1.5) * sqrt(0.3 * gold + 0.5) * min(4.0 * window, 1.0), 0.0);
}
