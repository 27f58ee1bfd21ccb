// The five pointed lobes of each open floret, as a small cup.
#include "florets.glsl"

#stage vertex
out vec2 place;
flat out vec3 colour, sunlight, toSun;

void main() {
    setLens();
    Floret floret = floretAt(int(buds()) + gl_InstanceID);
    float open = smoothstep(0.0, 0.12, floret.flowering) * smoothstep(1.0, 0.8, floret.flowering);
    vec3 axis = floretAxis(floret), across = normalize(cross(axis, floret.chance.xwy - 0.501));
    mat3 axes = mat3(across, cross(axis, across), axis);
    place = quadCorner();
    vec3 point = floret.place + floret.size * (axes * vec3(1.25 * open * place, 1.9));
    colour = mix(0.8 * mix(colourOf(POLLEN), colourOf(RUST), 0.25), 0.22 * colourOf(RUST), smoothstep(0.25, 0.9, floret.flowering));
    sunlight = sunlightOn(floret, point);
    toSun = normalize(sun) * axes;
    gl_Position = throughLens(point);
}

#stage fragment
in vec2 place;
flat in vec3 colour, sunlight, toSun;

void main() {
    float radius = length(place) + 1e-4, cosine = place.x / radius, squared = cosine * cosine;
    float fromTip = sqrt(max(0.52 - 0.5 * cosine * (5.0 + squared * (16.0 * squared - 20.0)), 0.0));
    if (radius * (0.93 + 0.8 * fromTip) > 1.0) discard;
    vec3 normal = normalize(vec3(place / radius * (3.0 * radius - 1.7), 1.0));
    vec3 light = sunlight * max(0.25 + 0.75 * dot(normal, toSun), 0.0) + 1.2 * SKYLIGHT;
    fragColor = packedLight(colour * light * smoothstep(0.1, 0.7, radius) * (1.15 - 0.6 * fromTip), gl_FragCoord.w);
}
