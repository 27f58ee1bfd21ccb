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
    gl_Position = paintPosition(place);
}

#stage fragment
#include "needles.glsl"

flat in float depth;

void main() {
    vec2 cushion = (sprayPlace - 0.25 * sprayUp) / vec2(0.8, 0.62);
    float lumps = fbm(vec2(4.5, 2.5) * sprayPlace + sprayId, OCTAVES - 2);
    float inside = 0.22 + 0.3 * sprayFacing.y + 0.85 * lumps - length(cushion);
    float snow = smoothstep(0.0, 0.25 + length(fwidth(cushion)), inside);
    float exposed = 0.16 + 0.84 * sprayFacing.y * sprayFacing.y;
    float shade = mix(0.07, 0.75 + 0.15 * dot(cushion, sprayUp), snow) * exposed;

    vec3 world = vec3((place - vec2(0.0, horizon())) * depth / lens() + vec2(0.0, eye_height), depth - 0.8 * sprayFacing.y);
    float lit = 0.0, towardsSun = max(sprayFacing.x * sign(skylightAside() - place.x), 0.0);
    for (int index = 0; index < int(lamps); index++) {
        vec3 away = lamp(index) - world;
        lit += 1.9 * lamplight(away) * max(0.6 + 0.7 * sprayFacing.x * clamp(away.x, -1.0, 1.0), 0.0);
    }
    fragColor = paint(depth, shade * vec2(0.55 + 0.75 * towardsSun, lit)) * max(0.85 * needles(), snow);
}
