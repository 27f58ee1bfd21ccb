// The gems, which come last in `places`.
#include "bead.glsl"

#stage vertex
void main() {
    colour = colourOf(GEM);
    drawBead(beadAt(COLUMNS * ROWS - GEMS + gl_InstanceID), 0.45, 1.1, 1.0);
}

#stage fragment
// How much light comes back out of a point of the stone, whose radius is 1. It leaves by a few facets at a time.
float brilliance(vec2 p, float blur) {
    float around = atan(p.x, p.y + 1e-6) * 8.0 / TAU, sector = round(around);
    // Measured from the middle of its sector, so that the facets' edges are straight.
    vec2 folded = length(p) * turn((around - sector) * TAU / 8.0);
    vec2 lattice = 2.6 * folded.x + 2.2 * vec2(folded.y, -folded.y), facet = round(lattice), inside = 0.5 - abs(lattice - facet);
    // Every facet fades to the same light at its edges, which keeps them smooth.
    float edge = 1.0 - min(min(min(inside.x, inside.y), 2.0 * (0.5 - abs(around - sector))) / (3.0 * blur), 1.0);
    float angle = sector * TAU / 8.0;
    float wave = sin(2.4 * facet.x + 4.1 * facet.y + 3.0 * angle + 5.0 * lamp.x + 1.5 * p.x + 0.6 * now());
    return mix(wave * wave * (0.55 + 0.45 * sin(1.7 * facet.x - 2.9 * facet.y + angle + 9.0 * upward.y)), 0.38, edge);
}

// A cut stone in the mouth of a gold cup, with a beaded rim. It also gives how far outside its outline the pixel is.
vec3 cutGem(float blur, out float outside) {
    const float MOUTH = 0.22;
    // The mouth is a circle that tilts a little towards the eye.
    float squash = mix(upward.y, 1.0, 0.35);
    vec2 mouth = vec2(within.x, (within.y - MOUTH * upward.x) / squash);
    float away = length(mouth) + 1e-6, stone = 1.0 - bezel, onMouth = 1.0 - smoothstep(1.0 - blur, 1.0 + blur, away);
    vec2 bowl = vec2(within.x, min(within.y - MOUTH * upward.x, 0.0) / (squash + 0.3 * upward.x));
    outside = min(away, mouth.y < 0.0 ? length(bowl) : 2.0) - 1.0;

    float across = clamp(2.0 * (away - stone) / bezel - 1.0, -1.0, 1.0);
    float milled = sin(28.0 * atan(mouth.x, mouth.y + 1e-6)) * bell(14.0 * blur);
    vec2 slope = mix(0.9 * bowl, (0.8 * across * mouth + 0.45 * milled * vec2(mouth.y, -mouth.x)) / away + vec2(0.0, 0.2), onMouth);
    vec3 gold = polished(colourOf(GOLD), 1.0, normalize(vec3(slope, sqrt(max(1.0 - dot(slope, slope), 0.02)))), blur);

    float fire = brilliance(mouth / stone, blur), flash = fire * fire * fire;
    vec3 glass = colour * (0.06 * colour + 0.5 * fire * colour + 2.6 * flash) + 1.1 * flash * flash * flash;
    return mix(glass * (1.25 - 0.8 * away * away), gold, smoothstep(-blur, blur, away - stone));
}

void main() {
    float outside;
    vec3 light = cutGem(traits.x, outside);
    fragColor = beadPixel(light, outside);
}
