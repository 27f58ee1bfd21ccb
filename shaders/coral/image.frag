// Lights the coral as ridges studded with polyps, on mounds that rise out of the dark. New growth glows.
#include "view.glsl"

#stage vertex
// Looks down on the reef at a slant, swaying.
#include "hue.glsl"

const float SLANT = 0.16;

// Deep water, old coral, its crests, and new growth.
flat out mat4x3 hues;
out vec2 ground; // from -1 to 1 across the model
out vec2 swell;

void main() {
    float drift = 0.04 * sin(0.02 * now() + 50.0 * u_seed);
    hues = mat4x3(hueLoop(0.38 + drift), hueLoop(0.14 + drift), hueLoop(0.92), hueLoop(0.5 + drift));

    float depth = 1.0 / (1.0 - SLANT * quadCorner().y);
    vec2 sway = 0.03 * sin(vec2(0.09, 0.067) * now());
    ground = (0.78 * quadCorner() * depth - vec2(0.0, 0.12) + sway) / u_zoom_scale;
    swell = ground * extent() * mat2(3.6, 1.5, -1.7, 4.1) + vec2(0.07, 0.05) * now() + 30.0 * u_seed;
    gl_Position = vec4(quadCorner(), 0.0, 1.0) * depth;
}

#stage fragment
#include "finish.glsl"

flat in mat4x3 hues;
in vec2 ground;
in vec2 swell;

const float OUTLINE = 0.12; // the thickness at which a ridge leaves the sea floor
const float POLYPS = 85.0; // from the model's middle to its nearer edge
const vec3 SUN = vec3(-0.48, 0.6, 0.64);

// From 0 to 1 at a polyp's middle. Too small to draw, they are an even tint.
float polyp(vec2 place) {
    vec2 grid = mat2(0.8, 0.6, -0.6, 0.8) * (place * extent()) * POLYPS, cell = floor(grid);
    vec4 chance = random4(cellKey(ivec2(cell)));
    vec2 off = grid - cell - 0.28 - 0.44 * chance.xy;
    return mix(max(1.0 - 13.0 * dot(off, off), 0.0) * (0.2 + 1.6 * chance.z * chance.z), 0.09, smoothstep(0.25, 0.7, POLYPS * 0.8 * pixelSize()));
}

void main() {
    vec2 wave = sin(swell), tilt = cos(swell) * mat2(0.92, -0.38, 0.38, 0.92);
    vec2 place = ground + 0.045 * tilt / extent();
    // Zoomed out, the model is mirrored.
    vec4 here = texture(relief, 1.0 - abs(2.0 * fract(0.25 * place + 0.25) - 1.0));
    float mound = 0.5 + 0.25 * (wave.x + wave.y);
    float sun = mound * (0.15 + mound) * (1.0 - 0.35 * dot(tilt, SUN.xy)) + 0.03;
    float rise = clamp((here.z - OUTLINE) / 0.22, 0.0, 1.0), young = 1.0 - smoothstep(0.1, 0.8, here.w);

    vec3 normal = normalize(vec3(-4.0 * here.xy, 0.05 + 0.7 * sqrt(rise)));
    float lit = max(dot(normal, SUN), 0.0), stud = polyps * polyp(place);
    float crest = rise * lit * lit, backlit = max(-dot(normal.xy, SUN.xy), 0.0);

    vec3 skin = mix(mix(hues[0], hues[1], min(3.0 * sun, 1.0) * lit), hues[2], min(1.3 * crest * sun, 1.0));
    vec3 old = skin * (0.04 + (0.12 + 1.7 * sun) * (0.1 * lit + crest));
    vec3 fresh = glow * mix(hues[0], hues[3], rise) * (0.15 + 2.0 * rise * (0.2 + crest));
    vec3 coral = mix(old, fresh, young) * (0.8 + 3.2 * stud * rise) + 0.8 * stud * crest * sun;
    coral += (hues[2] + 0.6) * 0.5 * sun * pow(lit, 24.0) + hues[3] * 0.4 * (0.15 + sun) * backlit * backlit;

    vec3 water = hues[0] * (0.014 * sun * max(1.0 - 9.0 * here.z, 0.0) + 1.1 * glow * young * here.z);
    float inside = clamp(0.5 + (here.z + 0.02 * stud - OUTLINE) / (fwidth(here.z) + 1e-5), 0.0, 1.0);
    fragColor = finish(mix(water, coral, inside));
}
