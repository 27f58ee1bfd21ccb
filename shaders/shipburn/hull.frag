// The far side and then the near one. Fire shows in the gunports, and eats through the planks in the shape of the set.
#include "fire.glsl"

#stage vertex
#include "grid-point.glsl"

// As for onHull.
out vec2 plank;
out vec3 point;

void main() {
    begin();
    // The columns crowd at the ends, where it curves most.
    plank = vec2(sin(1.5708 * (2.0 * gridPoint().x - 1.0)), gridPoint().y);
    // The near side hides the far one, but for its rail and its ends.
    if (gl_InstanceID == 0) plank.y = mix(0.6 * (1.0 - smoothstep(0.7, 0.95, abs(plank.x))), 1.0, plank.y);
    point = afloat(onHull(plank.x, plank.y, float(2 * gl_InstanceID - 1)));
    gl_Position = throughLens(point);
}

#stage fragment
#include "band.glsl"
#include "covering.glsl"

in vec2 plank;
in vec3 point;

void main() {
    vec2 blur = fwidth(plank) + 1e-5;
    vec4 grain = textureLod(mist, plank * vec2(0.8, 0.25) - vec2(0.0, 0.02 * time), 0.0);
    float water = 0.004 * swell * (sin(21.0 * point.x + 1.1 * time) + sin(47.0 * point.x - 1.7 * time));
    vec3 edges = vec3((1.0 - plank.y) / blur.y, (1.0 - abs(plank.x)) / blur.x, (point.y - water) / (0.004 + fwidth(point.y)));
    float cover = clamp(min(edges.x, min(edges.y, edges.z)), 0.0, 1.0);

    float boards = 1.0 - 0.7 * bands(22.0 * plank.y, 0.1, 22.0 * blur.y), strake = band(plank.y - 0.66, 0.075, blur.y);
    float wales = band(abs(plank.y - 0.66) - 0.1, 0.012, blur.y) + band(plank.y - 0.96, 0.02, blur.y);
    vec3 wood = (0.0015 * night + hues[1] * 0.018 * (0.3 + plank.y * plank.y)) * boards * (0.4 + 1.2 * grain.y) * (1.0 + 2.0 * strake + 4.0 * wales);
    float ports = bands(9.0 * plank.x, 0.17, 9.0 * blur.x) * band(plank.y - 0.66, 0.045, blur.y) * band(plank.x, 0.84, 0.01);
    float steps = 20.0 * textureLod(sets, vec2(abs(plank.x), 1.0 - plank.y), 0.0).a;
    float embers = bell((steps - 9.0) / 2.2) * smoothstep(0.25, 0.65, grain.x) * boards;
    float inside = 3.4 * max(textureLod(mist, plank * vec2(4.1, 1.3) - vec2(0.0, 0.12 * time), 0.0).z - 0.25, 0.05) * smoothstep(0.3, 0.55, grain.z);
    float heat = 1.2 * embers * embers + 0.3 * textureLod(blaze, screenPlace(), 0.0).a * smoothstep(0.85, 1.1, plank.y);
    fragColor = covering(mix(wood + glowOf(heat), glowOf(1.4 * inside), ports), cover);
}
