// The old reef that the corals stand on, crusted with algae and sponges.
#include "sun-shadow.glsl"
#include "underwater.glsl"

#stage vertex
#include "grid-point.glsl"
#include "reef.glsl"

out vec2 place;
out vec3 normal, inShadow;
flat out vec3 crust, algae;

// Knolls stand out in the distance, where there are no colonies.
float rockHeight(vec2 at) {
    vec4 knolls = textureLod(mist, 0.06 * at, 1.0) - 0.5;
    return groundHeight(at) + (2.6 * knolls.x + 0.8 * abs(knolls.y)) * smoothstep(3.0, 6.5, length(at));
}

void main() {
    // Cells are small in the middle and grow towards the distance.
    vec2 corner = vec2(2.0, 1.7) * gridPoint() - 1.0, squared = corner * corner;
    place = corner * (4.5 + 11.0 * squared * squared);
    vec3 point = vec3(place.x, rockHeight(place), place.y);
    normal = normalize(vec3(point.y - rockHeight(place + vec2(0.1, 0.0)), 0.1, point.y - rockHeight(place + vec2(0.0, 0.1))));
    crust = 0.24 * mix(colourOf(ROSE), colourOf(GOLD), 0.3) + 0.03;
    algae = 0.1 * mix(colourOf(GREEN), colourOf(GOLD), 0.6) + 0.01;
    inShadow = shadowPlace(point);
    placeInWater(point);
}

#stage fragment
#include "reef-light.glsl"

in vec2 place;
in vec3 normal, inShadow;
flat in vec3 crust, algae;

void main() {
    vec4 rough = texture(mist, 1.1 * place) - 0.5;
#if FINE
    rough += 0.6 * (texture(mist, 5.3 * place.yx) - 0.5);
#endif
    vec3 colour = mix(algae, crust, smoothstep(0.02, 0.1, rough.w));
    float open = smoothstep(-0.2, 0.25, rough.y);
    fragColor = seenThroughWater(colour * open * reefLight(normalize(normal + 3.0 * rough.xyz), inShadow, 0.5));
}
