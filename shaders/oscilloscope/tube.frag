// The tube behind its bezel: the phosphor's dim flood, the graticule that is lit from its edge, and a window mirrored in the glass.
#include "surface.glsl"

#stage vertex
void main() {
    aim();
    coverPoint(vec3((WINDOW + BEZEL + 0.8) * quadCorner(), PHOSPHOR_Z * 0.5));
}

#stage fragment
float rules(vec2 p, float blur) {
    vec2 away = abs(fract(p + 0.5) - 0.5), fine = abs(fract(5.0 * p + 0.5) - 0.5) / 5.0;
    vec2 nearest = mix(away, fine, step(abs(p.yx), vec2(0.09)));
    return band(min(nearest.x, nearest.y), 0.009, 1.2 * blur) * inside(outsideBox(p, DIVISIONS + 0.03, 0.0), blur);
}

vec3 glass(float blur) {
    vec2 place = placeAt(PHOSPHOR_Z), etched = placeAt(GRATICULE_Z), share = place / WINDOW;
    vec3 light = (glow + 0.5 * room) * 0.02 * bell(0.8 * share) * (1.0 + 0.9 * grainAt(place, 0.02, blur));
    light += graticule * (pilot + 0.06) * rules(etched, blur) * (0.13 + 0.8 * bell(vec2(0.2 * (abs(etched.x) - 3.5), 0.25 * (etched.y + 4.5))));

    // The glass bulges, so the window is small and bent.
    vec2 mirrored = 0.5 * ray.xy / -ray.z + 0.42 * share * (1.0 + 0.25 * dot(share, share));
    mirrored = vec2(abs(mirrored.x) - 0.5, mirrored.y - 0.3);
    float panes = inside(outsideBox(abs(mirrored) - vec2(0.085, 0.11), vec2(0.072, 0.095), 0.01), 0.025);
    return light + (room + 0.15) * (0.03 * panes + 0.012 * bell(2.5 * mirrored));
}

void main() {
    float blur = length(blurs);
    vec2 front = placeAt(BEZEL_Z), outward = normalize(max(abs(front) - WINDOW + 1.4, 1e-4)) * sign(front);
    float atFront = outsideBox(front, WINDOW + 0.12, WINDOW_CORNER), atGlass = outsideBox(placeAt(GRATICULE_Z), WINDOW, WINDOW_CORNER);
    float clear = inside(max(atFront, atGlass), blur), towardsLamp = dot(outward, TO_LAMP.xy);
    vec3 lit = lamp * lampAt(front) + 0.06 * room;

    // The bezel's inner wall takes the tube's light, and its two rounded edges the lamp's.
    vec3 wall = (glow + 0.15) * 0.035 * bell(1.3 * atGlass) * bell(0.5 * front / WINDOW) + 0.03 * lit * max(-towardsLamp, 0.0);
    vec3 light = mix(lit * 0.018 * (1.0 + grainAt(front, 0.03, blur)), wall, inside(atFront, blur));
    light += (0.1 * glow + 1.2 * lit * max(-towardsLamp, 0.0)) * band(atFront - 0.03, 0.022, blur);
    light += lit * (0.08 + 0.8 * max(towardsLamp, 0.0)) * band(atFront - BEZEL + 0.2, 0.025, blur);
    if (clear > 0.0) light = mix(light, glass(blur) * (0.3 + 0.7 * (1.0 - smoothstep(-0.7, 0.0, atGlass))), clear);
    fragColor = vec4(light, 1.0) * inside(min(atFront, outsideBox(placeAt(0.0), WINDOW + 0.12, WINDOW_CORNER)) - BEZEL + 0.12, blur);
}
