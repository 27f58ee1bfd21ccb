// Polished metal, which mirrors the hall and the arcs.
#include "hall.glsl"

#stage vertex
flat out mat4x3 toScreen;

void passReflections() {
    mat3 turn = transpose(lens.axes * mat3(vec3(lens.power * u_zoom_scale / extent().x, 0.0, 0.0), vec3(0.0, lens.power * u_zoom_scale / extent().y, 0.0), vec3(0.0, 0.0, 1.0)));
    toScreen = mat4x3(turn[0], turn[1], turn[2], -turn * lens.eye);
    passLights();
}

#stage fragment
#include "bloom-light.glsl"

const vec3 AMID_ARCS = vec3(0.0, 3.3, 0.0);

flat in mat4x3 toScreen;

// The bloom, which the metal would otherwise hide.
vec3 veil() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    return 0.25 * textureLod(saver_glow, place, 0.0).rgb;
}

// The arcs are looked up on the screen, a little way along the reflected ray.
vec3 reflection(vec3 point, vec3 normal) {
    vec3 ray = reflect(normalize(point - u_eye), normal), seen = toScreen * vec4(point + 0.9 * ray, 1.0);
    vec3 arcs = textureLod(saver_glow, 0.5 + 0.5 * seen.xy / seen.z, 0.0).rgb;
    vec3 onWall = point + toWall(point, ray) * ray;
    vec3 hall = 2.5 * wallLight(vec3(onWall.x, clamp(onWall.y, 0.0, 30.0), onWall.z), 0.7) * smoothstep(-1.0, 0.5, onWall.y);
    vec2 spot = point.xz + ray.xz * point.y / max(-ray.y, 0.01);
    vec3 ground = arcLight * 0.1 * bell(0.25 * spot) * smoothstep(0.3, 1.4, length(spot));
    vec3 toArcs = AMID_ARCS - point;
    float sheen = bell(2.2 * (normalize(toArcs) - ray).xy) * max(dot(normalize(toArcs), ray) + 0.3, 0.0);
    return 1.3 * arcs + hall + ground + (arcLight + 0.25) * (0.25 * sheen + 0.3 * smoothstep(0.55, 0.8, ray.y) + 0.05 * max(ray.y, 0.0) + 0.004);
}
