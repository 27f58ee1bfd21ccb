// Shades each flat branch as a rod with a round tip. The reaction's `relief` roughens it.
#include "sun-shadow.glsl"
#include "underwater.glsl"

#stage vertex
#include "branch.glsl"

out vec3 place; // from the axis, past the end, and up the colony
out vec3 inShadow;
flat out vec3 across, along;
flat out vec4 colour;

void main() {
    BranchCorner corner = branchCorner(vec4(u_eye, 1.0));
    place = vec3(corner.place, corner.rise);
    across = corner.across;
    along = corner.along;
    vec2 hue = texelFetch(skeletons, ivec2(COLOUR_COLUMN, corner.colony), 0).xy;
    colour = vec4(hue.y * mix(colourOf(int(hue.x)), colourOf(GOLD), 0.2), corner.paleness);
    inShadow = shadowPlace(corner.point + 0.03 * sun);
    placeInWater(corner.point);
}

#stage fragment
#include "reef-light.glsl"

in vec3 place, inShadow;
flat in vec3 across, along;
flat in vec4 colour;

void main() {
    vec2 side = vec2(place.x, max(place.y, 0.0));
    float inside = 1.0 - dot(side, side);
    if (inside < 0.0) discard;
    vec3 knobs = textureLod(relief, 0.13 * place.xy + colour.rg, 0.0).xyz - 0.5;
    side -= 0.55 * polyps * knobs.xy;
    vec3 normal = normalize(side.x * across + side.y * along + sqrt(inside) * cross(across, along));

    float tip = smoothstep(0.72, 1.05, place.z) * colour.a;
    vec3 flesh = mix(colour.rgb, 0.75 * sqrt(colour.rgb), tip) * (1.0 + 0.4 * polyps * knobs.z);
    vec3 light = flesh * reefLight(normal, inShadow, 0.08 + 0.92 * place.z * place.z);
    fragColor = seenThroughWater(light + colour.rgb * (0.16 * glow * tip * tip + 0.1 * place.z * (1.0 - inside)));
}
