// Lays out and lights the rings, a row for each. A ring keeps its row from its birth in the middle until it has faded.
#include "aspect.glsl"
#include "forms.glsl"
#include "hash.glsl"
#include "hue.glsl"
#include "music.glsl"
#include "project.glsl"
#include "roles.glsl"
#include "smooth-lookup.glsl"

layout(location = 0) out vec4 place;  // on the screen, its blur, and its scale
layout(location = 1) out vec4 light;  // and its age

int formOf(float section) { return (int(first_form) + int(section)) % FORMS; }

// One form turns into the next as a section begins.
vec4 surfaceAt(Music music, float angle, float age, float swell) {
    float change = smoothstep(0.0, 1.0, fract(music.section));
    vec4 point = formAt(formOf(music.section), angle, age, music.clock, swell);
    return change > 0.0 ? mix(point, formAt(formOf(music.section + 1.0), angle, age, music.clock, swell), change) : point;
}

void aimCamera(Music music) {
    vec3 view = mix(VIEWS[formOf(music.section)], VIEWS[formOf(music.section + 1.0)], smoothstep(0.0, 1.0, fract(music.section)));
    lens = lensAt(orbit(0.0, view.y + 0.08 * sin(0.05 * music.clock), view.x), vec3(0.0), 0.0, 2.5 + wideness(), 0.03);
    vec2 roll = turn(view.z - 0.9 * uprightness());
    lens.axes *= mat3(roll, 0.0, -roll.y, roll.x, 0.0, 0.0, 0.0, 1.0);
    lens.focus *= 0.92;
}

// From the troughs at 0 to the crests at 1.
vec3 colourAt(float height) {
    vec3 own = mix(hue(0.24), hue(0.84), smoothstep(0.3, 1.0, height));
    return themed(own, accentsHue(1.0 - smoothstep(0.35, 0.7, height)));
}

void main() {
    const float NEAR = 0.002;
    Music music = heard();
    aimCamera(music);
    float angle = TAU * gl_FragCoord.x / float(PIECES), age = fract(music.clock / LIFE + gl_FragCoord.y / float(RINGS));

    // Sound spreads outward faster than the rings do. It runs from bass to treble and back twice round each.
    vec2 sound = smoothLookup(history, vec2(0.5 + 0.38 * cos(2.0 * angle), fract(music.clock / HISTORY - 0.85 * age))).xy;
    float swell = 0.08 * sound.x + 0.05 * sound.y;

    vec4 point = surfaceAt(music, angle, age, swell);
    vec3 along = surfaceAt(music, angle + NEAR, age, swell).xyz - point.xyz, across = surfaceAt(music, angle, age + NEAR, swell).xyz - point.xyz;
    vec3 toEye = normalize(lens.eye - point.xyz), normal = normalize(cross(along, across) + 1e-12);
    normal *= sign(dot(normal, toEye));

    // The threads shine as satin does, under a lamp that circles the form.
    vec3 lamp = normalize(vec3(cos(0.06 * music.clock), 0.8, sin(0.06 * music.clock))), halfway = normalize(lamp + toEye);
    float diffuse = max(dot(normal, lamp), 0.0), gloss = pow(max(dot(normal, halfway), 0.0), 24.0), crest = 0.5 + 0.5 * point.w;
    float core = exp(-9.0 * age), grain = random(uint(gl_FragCoord.y));
    vec3 colour = colourAt(clamp(0.75 * crest + 0.35 * gloss + 0.7 * core + 0.15 * sin(TAU * music.colour + 4.0 * age), 0.0, 1.0));
    vec3 shine = colour * (0.05 + (0.15 + 2.1 * diffuse * diffuse) * crest * crest + 1.1 * core) + 4.5 * gloss * crest * mix(colour, vec3(1.0), 0.08);

    float depth = depthOf(point.xyz), fog = exp(-0.45 * max(depth - lens.focus, 0.0)) * smoothstep(0.7, 1.6, depth);
    float fading = smoothstep(0.0, 0.02, age) * smoothstep(0.0, 0.25, 1.0 - age) * exp(-0.8 * age / (trails * trails));
    Projected seen = project(point.xyz);
    place = vec4(seen.point + centre * mix(vec2(1.0), vec2(0.4, 1.5), uprightness()), min(seen.blur, 0.016), min(seen.scale, 2.0));
    light = vec4(shine * fog * fading * (0.6 + 1.2 * grain * grain) * (1.0 + 1.2 * sound.y + 0.5 * sound.x), age);
}
