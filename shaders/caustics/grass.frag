// Tufts of sea grass at the feet of the boulders, which sway with the swell. Each blade is a strip.
#include "seabed.glsl"
#include "underwater.glsl"

#stage vertex
#include "grid-point.glsl"

const int GRASS = 4;

out vec3 colour;

void main() {
    vec4 chance = random4(uint(gl_InstanceID) + 5000u + seedKey());
    vec3 tuft = tuftAt(gl_InstanceID % TUFTS);
    vec2 outward = vec2(cos(TAU * chance.x), sin(TAU * chance.x)) * sqrt(chance.y);
    vec2 root = tuft.xy + 0.13 * outward;

    float along = gridPoint().y, height = (0.2 + 0.4 * chance.z) * tuft.z;
    float swell = sin(0.7 * now() - 1.1 * root.x - 1.6 * along + chance.w);
    vec2 lean = 0.45 * outward + vec2(0.15 + 0.4 * swell, 0.15 * swell);
    vec2 across = vec2(cos(6.0 * chance.w + 1.5 * along), sin(6.0 * chance.w + 1.5 * along));
    vec2 place = root + height * along * along * lean + across * 0.016 * (gridPoint().x - 0.5) * (1.1 - pow(along, 6.0)) * min(0.35 + 3.0 * along, 1.0);
    colour = colourOf(GRASS) * mix(vec3(0.6, 0.9, 1.0), vec3(1.3, 1.0, 0.7), chance.w) * (0.06 + along) * (0.5 + 0.6 * abs(across.x));
    placeInWater(vec3(place.x, dunesAt(root).x + height * along * (1.0 - 0.35 * along * dot(lean, lean)), place.y));
}

#stage fragment
in vec3 colour;

void main() { fragColor = seenThroughWater(colour * (0.12 * skylight + 0.4 * sunlight * causticsAt(vec2(0.0)))); }
