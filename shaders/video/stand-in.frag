// Where there is no video, as in a thumbnail: a play button that drifts over slow waves of colour.
#include "view.glsl"

#stage vertex
// Otherwise the quad has no area. A software renderer would pay for both sides of a branch in each pixel.
void main() { gl_Position = vec4(quadCorner() * float(u_no_video), 0.0, 1.0); }

#stage fragment
#include "finish.glsl"
#include "hue.glsl"
#include "roles.glsl"

vec3 standIn(vec2 point) {
    float time = 0.15 * now() + 40.0 * u_seed;
    float wave = point.y + 0.3 * sin(1.3 * point.x + time) + 0.2 * sin(0.7 * point.x - 1.4 * time);
    vec3 light = themed(hueLoop(0.25 * wave + 0.1 * time), secondAccentHue()) * 0.1 * exp(-wave * wave);
    point -= vec2(0.6 * sin(0.5 * time), 0.4 * sin(0.37 * time));
    float fromButton = max(0.5 * point.x + 0.866 * abs(point.y), -point.x) - 0.16;
    return light + themed(hue(0.8), accentHue()) * 0.6 * smoothstep(pixelSize(), -pixelSize(), fromButton);
}

void main() { fragColor = finish(standIn(viewPoint(gl_FragCoord.xy))); }
