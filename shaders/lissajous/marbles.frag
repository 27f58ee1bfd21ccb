// The marbles: clear glass with a fire inside, and its glare.

// The quad's size, in radii.
const float GLARE_REACH = 4.0;

#stage vertex
#include "figure.glsl"
#include "project.glsl"

out vec2 place;
flat out vec3 glow, lampLight;
flat out float blur, rolled;

void main() {
    aim();
    Projected seen = project(marbleCentre(gl_InstanceID));
    float radius = MARBLE_RADIUS * seen.scale;
    place = GLARE_REACH * quadCorner();
    blur = (seen.blur + pixelSize()) / radius;
    rolled = 1.1 * now() + float(gl_InstanceID);
    glow = glowHue();
    lampLight = lampHue();
    gl_Position = gl_InstanceID < comets ? clipPosition(seen.point + radius * place) : NOWHERE;
}

#stage fragment
#include "falloff.glsl"

in vec2 place;
flat in vec3 glow, lampLight;
flat in float blur, rolled;

void main() {
    float radius = length(place), bulge = sqrt(max(1.0 - radius * radius, 0.0));
    float wisp = 0.7 + 0.3 * sin(6.0 * place.x + 3.0 * sin(4.0 * place.y + rolled) + rolled);
    vec3 glass = glow * (0.35 + 3.0 * bulge * bulge * wisp + 40.0 * wisp * bell(place / 0.4));
    glass += (lampLight + 0.5) * (3.0 * bell((place - vec2(0.55 * sin(lamp_bearing), 0.6)) / 0.14) + 0.25 * fresnel(bulge, 0.0));
    float cover = smoothstep(blur, -blur, radius - 1.0), glare = 0.25 * smoothstep(GLARE_REACH, 0.0, radius) * bell(0.45 * radius);
    fragColor = mix(glare * vec4(2.0 * glow, 1.0), vec4(glass, 1.0), cover);
}
