// Dew: a large drop at each node, and beads along each link. One triangle holds each.
// In focus a drop is a lens, with the meadow upside down in it. Out of focus it opens into a disc.
#include "hues.glsl"

#stage vertex
#include "web.glsl"

// In the radii of what is drawn, with y towards the sun.
out vec2 place;
flat out vec3 reflected, emitted;
// How sharp it is, from 0 to 1, and how steep its outline.
flat out vec2 focus;

void drawDrop(Node node, float radius, float glint, float excited) {
    const vec2 CORNERS[] = vec2[](vec2(-1.74, -1.0), vec2(1.74, -1.0), vec2(0.0, 2.0));
    vec2 point = pointOf(node.place), toSun = normalize(sunPoint() - point + vec2(0.0, 0.8));
    float seen = radius / max(node.place.z, 0.3), blur = blurOf(node.place), soft = length(vec2(blur, pixelSize()));
    float spread = length(vec2(seen, soft)), share = shown(node) * seen * seen / (spread * spread);
    focus = vec2(1.0 - smoothstep(0.1, 0.8, soft / seen), spread / (2.5 * pixelSize() + min(blur, 0.22 * spread)));
    reflected = share * daylightAt(point) * mix(glint, 1.2, focus.x);
    emitted = share * excited * signalHue();
    place = CORNERS[gl_VertexID % 3];
    gl_Position = clipPosition(point + spread * (place.y * toSun + place.x * vec2(toSun.y, -toSun.x)));
    if (share < 0.004) gl_Position = HIDDEN;
}

// Beads come in an order that keeps halving the gaps, so each level of detail adds smaller ones between the last one's.
float shareOf(int bead) { return float((bead & 1) << 4 | (bead & 2) << 2 | bead & 4 | (bead & 8) >> 2 | bead >> 4) / 32.0; }

void main() {
    int index = gl_VertexID / 3;
    if (index < NODES) {
        Node node = nodeAt(cellAt(index));
        drawDrop(node, radiusOf(node), 0.5, 3.0 * excitement(node.signals));
        return;
    }
    int bead = (index - NODES) / LINKS;
    Link link = linkAt((index - NODES) % LINKS);
    vec4 chance = random4(link.key + 8u + uint(bead));
    float share = 0.13 + 0.84 * shareOf(bead) + (bead < 8 ? 0.03 : 0.008) * (chance.x - 0.5);
    float wetness = 0.55 + 0.6 * random(link.key + 2u);
    float radius = wetness * (bead < 8 ? 0.035 + 0.07 * chance.y * chance.y + 0.11 * share * (1.0 - share) : 0.014 + 0.012 * chance.y);
    // A few beads at a time send the sun straight at the eye.
    float aim = bell(7.0 * sin(0.09 * now() * (0.5 + chance.w) + 40.0 * chance.z));
    Node node = placeOn(link, share);
    // A node's drop swallows the beads that touch it.
    float span = length((link.to.place - link.from.place) * vec3(1.0, 1.0, LENS_POWER));
    radius = clamp(min(share * span - radiusOf(link.from), (1.0 - share) * span - radiusOf(link.to)), 0.0, radius);
    drawDrop(node, radius, 0.3 + 9.0 * aim, 6.0 * excitementOn(link, node));
    if (!link.exists) gl_Position = HIDDEN;
}

#stage fragment
#include "falloff.glsl"

in vec2 place;
flat in vec3 reflected, emitted;
flat in vec2 focus;

void main() {
    float squared = dot(place, place), cover = clamp(0.5 * (1.0 - squared) * focus.y * 1.6, 0.0, 1.0);
    // The sun's image is low in the drop, its reflection high, and the rim mirrors the bright air.
    float rim = squared * squared * squared, low = max(-place.y, 0.0);
    float lens = 0.02 + 1.5 * low * low * (1.0 - rim) + 0.55 * rim * rim * (1.0 + place.y);
    lens += 7.0 * bell((place - vec2(0.0, -0.6)) * vec2(4.0, 7.0)) + 14.0 * bell((place - vec2(0.2, 0.62)) * 11.0);
#if FINE
    // Grass and sky, upside down and bent by the drop's curve.
    lens += 1.3 * textureLod(meadow, 0.5 - 0.45 * place / sqrt(max(1.6 - squared, 0.1)), 0.0).g;
#endif
    float disc = 0.42 + 0.16 * squared, core = 2.2 * bell(2.2 * place) + 0.7 * rim + 0.1;
    fragColor = vec4(cover * (reflected * mix(disc, lens, focus.x) + emitted * mix(disc, core, focus.x)), 0.0);
}
