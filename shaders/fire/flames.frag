// Flames are thin, clear sheets of glowing soot, which are brightest where they fold and are seen edge on.
// Each quad adds the heat of one flame.

#stage vertex
#include "hearth.glsl"

// From the flame's root.
out vec2 place;
out float depth;
flat out vec2 size, root;
flat out vec3 dice;

void main() {
    lens = fireLens();
    Log wood = logAt(gl_InstanceID % LOGS);
    dice = random3(uint(gl_InstanceID) + seedKey() + 300u);
    float along = (float(gl_InstanceID / LOGS) + 0.7 + 0.6 * dice.x) / 3.4;
    vec3 foot = mix(wood.from, wood.to, along) + wood.radius * vec3(0.0, -0.9, 2.0 * dice.y - 1.2);

    // Each flares up and dies down, and those in front stay low enough to show the wood.
    float fed = smoothstep(0.1, 0.8, noise(vec2(1.7 * foot.x + 40.0 * u_seed, 0.07 * now() + 3.0 * foot.z)));
    float vigour = burning(foot) * (0.42 + 0.58 * fed) * (0.55 + 0.45 * smoothstep(0.35, -0.1, foot.z));
    size = vec2(0.19 * sqrt(vigour), 1.5 * height * blaze * vigour * (0.55 + 0.45 * dice.z));
    root = vec2(foot.x + 0.6 * foot.z, foot.y);

    vec2 corner = quadCorner();
    place = vec2(corner.x * (1.1 * size.x + 0.03), (0.5 + 0.5 * corner.y) * size.y);
    vec3 point = blown(foot + place.x * lens.axes[0] + vec3(0.0, place.y, 0.0), place.y);
    depth = depthOf(point);
    gl_Position = vigour > 0.01 ? throughLens(point) : NOWHERE;
}

#stage fragment
#include "turbulence.glsl"
#include "view.glsl"

const float RISE = 0.95;

in vec2 place;
in float depth;
flat in vec2 size, root;
flat in vec3 dice;

// The light of a sheet that turns away from the eye where `inside` is 0.
float fold(float inside, float softness) {
    return smoothstep(0.0, softness, inside) * (0.04 + 1.2 / (1.0 + 15.0 * max(inside, 0.0)));
}

// 0 where wood is in front of the flame, this many texels away.
float seenAt(vec2 offset) {
    float nearness = textureLod(solid, (gl_FragCoord.xy + offset) / u_resolution, 0.0).a;
    return smoothstep(0.07, -0.05, depth - 1.0 / max(nearness, 0.01));
}

void main() {
    float climb = place.y / size.y, time = RISE * now();

    // Gas speeds up as it climbs, and breaks into eddies, which neighbouring flames share.
    float travel = 1.5 * sqrt(place.y + 0.06);
    vec2 stream = 12.0 * vec2(root.x + place.x, travel + 0.5 * root.y - 0.8 * time) + dice.xy;
    vec2 curl = (turbulence(stream, 0.7 * time, 0.25 + 0.5 * min(1.6 * place.y, 1.0), EDDIES) - stream) / 12.0;
    vec2 gas = vec2(place.x, travel) + curl * vec2(0.75, 1.5);
    vec4 swirls = textureLod(mist, vec2(0.55 * gas.x, 0.17 * (gas.y - time)) + dice.xy, 0.0) - 0.5;
    vec4 threads = textureLod(mist, vec2(2.0 * gas.x + 0.3 * swirls.z, 0.16 * (gas.y - 1.5 * time)) + dice.yz, 0.0) - 0.5;
#if FINE
    threads += 0.35 * (textureLod(mist, vec2(7.0 * gas.x + swirls.z, 0.3 * (gas.y - 1.5 * time)), 0.0) - 0.5);
#endif

    float across = gas.x / size.x, edge = place.x / (1.1 * size.x + 0.03);
    float fuel = 0.62 - 1.1 * across * across - 0.9 * climb + 1.9 * swirls.x + 0.55 * climb * threads.x;
    float softness = 0.02 + 1.6 * pixelSize() / (size.x + 0.03) + 0.4 * climb * smoothstep(-0.02, 0.2, swirls.w);
    float heat = 1.3 * fold(fuel, softness) + 1.1 * fold(min(fuel, 2.0 * swirls.y + 0.3 * threads.z), softness) + max(fuel, 0.0) * max(0.1 + 4.0 * swirls.z, 0.0);
    heat *= max(0.9 + 1.7 * threads.y + 1.5 * swirls.z, 0.1);
    // Soot takes a moment to form, and cools towards the tip.
    heat *= smoothstep(0.02, 0.26, climb + 0.4 * threads.w * min(8.0 * climb, 1.0)) * smoothstep(1.0, 0.45, climb) * min(5.0 - 5.0 * edge * edge, 1.0);

    // Two samples smooth the outlines of the logs.
    fragColor = vec4(heat * 0.5 * (seenAt(vec2(0.2, 0.4)) + seenAt(vec2(-0.2, -0.4))));
}
