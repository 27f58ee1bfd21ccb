// The world's towns at night, as a triangle each. `towns` has two texels for one: its longitude in two bytes with the
// logarithm of its population, then its latitude with how brightly its region is lit.

#stage vertex
#include "atmosphere-tint.glsl"
#include "compass.glsl"
#include "hash.glsl"
#include "maps.glsl"
#include "orbit.glsl"

out vec2 corner;
flat out vec3 colour;

const vec2 CORNERS[] = vec2[](vec2(-1.733, -1.0), vec2(1.733, -1.0), vec2(0.0, 2.0));

void main() {
    int town = gl_VertexID / 3;
    ivec2 texel = ivec2(2 * town % 512, town / 256);
    vec3 first = texelFetch(towns, texel, 0).rgb, second = texelFetch(towns, texel + ivec2(1, 0), 0).rgb;
    vec2 onMap = (vec2(first.r, second.r) * 256.0 + vec2(first.g, second.g)) / 257.0;
    vec3 up = onGlobe((onMap - 0.5) * vec2(TAU, PI));
    Orbit orbit = readOrbit();
    vec3 away = EARTH_RADIUS * up - orbit.eye;
    float depth = dot(away, orbit.gaze), cosine = -dot(up, normalize(away)), shown = lampsOn(orbit, dot(up, orbit.sun));
    corner = CORNERS[gl_VertexID % 3];
    colour = vec3(0.0);
    gl_Position = vec4(0.0, 0.0, 2.0, 1.0);
    if (cosine <= 0.0 || depth < 1.0 || shown <= 0.0) return;

    // A town lies flat on the ground. One that is under a pixel wide is drawn wider and dimmer.
    float thousands = exp2(first.b * 255.0 / 16.0), km = 0.75 * pow(thousands, 0.29), scale = orbit.focal / depth;
    vec2 real = km * scale * vec2(1.0, cosine), drawn = sqrt(real * real + 1.7 * pixelSize() * pixelSize());
    vec2 upward = normalize(vec2(dot(up, orbit.right), dot(up, orbit.top)) + 1e-6);
    vec2 centre = scale * vec2(dot(away, orbit.right), dot(away, orbit.top));
    gl_Position = clipPosition(centre + mat2(upward.y, -upward.x, upward) * (corner * drawn));

    float clear = 1.0 - 0.92 * smoothstep(0.25, 0.7, cloudCover(onMap, 0.0));
    float strength = shown * clear * (0.5 + 2.2 * second.b) * real.x * real.y / (drawn.x * drawn.y) * smoothstep(0.0, 0.2, cosine);
    float chance = random(uint(town));
    colour = airTinted(lampColour(chance * chance), airTint()) * (orbit.exposure * strength);
}

#stage fragment
in vec2 corner;
flat in vec3 colour;

void main() {
    float inside = max(1.0 - dot(corner, corner), 0.0);
    fragColor = vec4(colour * inside * inside * inside, 1.0);
}
