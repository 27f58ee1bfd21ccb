// The wall, the wet concrete floor and the smoke.
#include "hall.glsl"

#stage vertex
#include "lens-screen.glsl"

void main() {
    setLens();
    passLights();
    coverScreen();
}

#stage fragment
#include "rolled.glsl"
#include "view.glsl"

in vec3 ray;
flat in vec3 eye;

// Rough ground draws a reflection out towards the eye.
vec3 mirroredArcs(vec2 place, float roughness) {
    vec3 sum = vec3(0.0);
    for (int tap = 0; tap < keepRolled(STREAK_TAPS, mirrored); tap++)
        sum += textureLod(mirrored, place + roughness * vec2(0.004, 0.04) * ((float(tap) + 0.5) / float(STREAK_TAPS) - 0.5), 0.0).rgb;
    return sum / float(STREAK_TAPS);
}

// Puts the plinth and the winding into the reflection at this spot of the floor.
vec3 withCoil(vec3 reflected, vec3 spot, vec3 heading, float roughness) {
    float travel = -dot(spot.xz, heading.xz) / dot(heading.xz, heading.xz), level = -heading.y * travel;
    float aside = length(spot.xz + travel * heading.xz), blur = 0.05 + 0.15 * roughness * abs(level);
    float winding = smoothstep(blur, -blur, aside - 0.19) * smoothstep(2.3, 1.8, level), plinth = smoothstep(blur, -blur, aside - 0.69) * smoothstep(0.6, 0.3, level);
    return travel < -0.7 ? reflected : mix(reflected, 0.16 * lampLight, winding) * (1.0 - 0.9 * plinth);
}

// The smoke is a sheet through the coil that faces the eye.
vec3 smokeLight(vec3 heading) {
    vec3 nearest = eye + heading * dot(vec3(0.0, 2.2, 0.0) - eye, heading), away = nearest - vec3(0.0, 2.2, 0.0);
    vec2 place = vec2(dot(away, normalize(vec3(eye.z, 0.0, -eye.x))), away.y);
    vec2 swirl = textureLod(mist, 0.05 * place + vec2(0.004, -0.003) * now(), 0.0).xy;
    float thickness = smoothstep(0.25, 0.8, textureLod(mist, vec2(0.07, 0.1) * place + 0.25 * swirl - vec2(0.003, 0.008) * now(), 0.0).z);
    return smoke * arcLight * thickness * thickness * 0.2 * bell(0.55 * length(away));
}

void main() {
    vec3 heading = normalize(ray);
    float wall = toWall(eye, heading), ground = eye.y / max(-heading.y, 1e-4);
    vec3 spot = eye + ground * heading, onWall = eye + wall * heading;
    vec4 concrete = textureLod(mist, 0.09 * spot.xz, 0.0), grit = textureLod(mist, 0.8 * spot.xz, 0.0) - 0.5;
    float isFloor = smoothstep(0.05, -0.05, onWall.y), wet = smoothstep(0.42, 0.56, concrete.x + 0.2 * grit.x), roughness = 1.0 - 0.8 * wet;

    // Below the floor, the wall is its own reflection.
    onWall.y = abs(onWall.y) + isFloor * 3.0 * roughness * grit.y;
    vec3 light = wallLight(onWall, 0.09 + 0.5 * isFloor * roughness);
    if (isFloor > 0.0) {
        float away = length(spot.xz), shadow = 0.1 + 0.9 * smoothstep(0.66, 1.0, away);
        vec2 joint = abs(fract(0.5 * spot.xz) - 0.5);
        float slab = 1.0 - 0.7 * stripe(min(joint.x, joint.y), 0.006, 0.002 * ground);
        vec3 reflected = light + mirroredArcs(gl_FragCoord.xy / u_resolution + vec2(0.008, 0.04) * roughness * grit.zw, roughness);
        reflected = withCoil(reflected, spot, heading, roughness);
        vec3 diffuse = (arcLight + 0.05) * 0.4 * bell(0.3 * away) * (1.0 - smoothstep(3.0, 5.5, away)) * (0.5 + 0.4 * grit.z) * (1.0 - 0.35 * wet);
        light = mix(light, slab * shadow * (diffuse + reflected * fresnel(-heading.y, 0.22) * (0.3 + 0.7 * wet)), isFloor);
    }
    fragColor = vec4(light + smokeLight(heading), 1.0);
}
