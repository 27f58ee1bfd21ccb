// A spray of dark needles under a cushion of snow.
#include "glade.glsl"

#stage vertex
#include "fir.glsl"

flat out float depth;

void main() {
    int index = gl_InstanceID / FIR_SPRAYS;
    vec3 fir = tree(index);
    depth = fir.z;
    vec2 foot = project(vec3(fir.x, 0.0, fir.z));
    drawFirSpray(foot, fir.y * lens() / fir.z, gl_InstanceID % FIR_SPRAYS, scramble(uint(index) + seedKey()));
}

#stage fragment
#include "needles.glsl"

flat in float depth;

void main() {
    vec2 cushion = (sprayPlace - 0.25 * sprayUp) / vec2(0.8, 0.62);
    float lumps = fbm(vec2(4.5, 2.5) * sprayPlace + sprayId, 2);
    float inside = 0.15 + 0.3 * sprayFacing.y + 0.85 * lumps - length(cushion);
    float snow = smoothstep(0.0, 0.25 + length(fwidth(cushion)), inside);
    float exposed = 0.1 + 0.9 * sprayFacing.y * sprayFacing.y;
    float shade = mix(0.07, 0.75 + 0.15 * dot(cushion, sprayUp), snow) * exposed;

    vec3 world = vec3((place - vec2(0.0, horizon())) * depth / lens() + vec2(0.0, 1.0), depth - 0.8 * sprayFacing.y);
    float towardsLamp = max(0.6 + 0.7 * sprayFacing.x * clamp(lamp().x - world.x, -1.0, 1.0), 0.0);
    vec2 light = shade * vec2(0.25, 1.9 * towardsLamp * lamplight(world));
    fragColor = paint(place, depth, light) * max(0.85 * needles(), snow);
}
