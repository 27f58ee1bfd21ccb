// The outer strings are pearls, the next glass, and the innermost gold. A slow wave lifts them in turn.
#include "bead.glsl"

#stage vertex
const vec3 PEARL = vec3(1.0, 0.8, 0.62);

void main() {
    vec4 bead = beadAt(gl_InstanceID);
    bool isGold = bead.w > LAST_GLASS, isPearl = bead.w <= LAST_PEARLS;
    colour = isPearl ? PEARL : isGold ? colourOf(GOLD) : colourOf(GLASS) * glassShade(bead.w);
    float wave = 0.5 + 0.5 * sin(0.9 * bead.w + 5.0 * bead.x - 0.7 * now());
    drawBead(bead, 0.9 + 0.6 * wave * wave, 1.0, isGold ? 1.0 : isPearl ? 0.0 : 0.7);
}

#stage fragment
// The lamp's reflection is a disc this large, in the bead's radii.
const float GLINT = 0.13;

void main() {
    float blur = traits.x, away = length(within);
    vec2 across = within / max(away, 1.0 + 0.6 * blur);
    vec3 normal = vec3(across, sqrt(max(1.0 - dot(across, across), 0.0)));
    // Out of focus, the glint opens into a wider and dimmer disc.
    float spread = GLINT * GLINT + 0.5 * blur * blur;
    vec2 fromGlint = within - 0.56 * lamp.xy;
    float glint = clamp(2.0 - 2.0 * dot(fromGlint, fromGlint) / spread, 0.0, 1.0);
    vec3 light = polished(colour, traits.y, normal, blur) + (0.5 + colour) * 8.0 * glint * glint * GLINT * GLINT / spread;
    fragColor = beadPixel(light, away - 1.0);
}
