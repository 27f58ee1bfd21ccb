// Softens the lit sheets, and adds the glare of the projector and the smoke that its stray light shows.

#stage vertex
#include "figure.glsl"

out vec2 fromProjector, place;
flat out vec3 glare, stray;

void main() {
    aim();
    vec2 point = quadCorner() * extent() / u_zoom_scale;
    fromProjector = point - project(PROJECTOR).point;
    place = 0.11 * fromProjector + vec2(0.002, -0.003) * now();
    glare = shade(0.6);
    stray = themed(shade(0.0), backgroundHue());
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
in vec2 fromProjector, place;
flat in vec3 glare, stray;

vec3 sheetsAt(vec2 offset) { return textureLod(sheets, (gl_FragCoord.xy + offset) / u_resolution, 0.0).rgb; }

void main() {
    vec3 lit = (sheetsAt(vec2(0.0, 0.75)) + sheetsAt(vec2(0.65, -0.4)) + sheetsAt(vec2(-0.65, -0.4))) / 3.0;
    float away = dot(fromProjector, fromProjector), density = textureLod(mist, place, 0.0).x;
    density *= density;
    fragColor = vec4(lit + glare * 1.2 / (1.0 + 900.0 * away) + stray * 0.2 * density * density / (1.0 + 5.0 * away), 1.0);
}
