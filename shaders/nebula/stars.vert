// The cluster, the stars in front of the dust, and the far ones that it hides.
#include "hash.glsl"
#include "nebula.glsl"
#include "rolled.glsl"
#include "telescope-star.glsl"

const int CLUSTER_STARS = 40, NEAR_STARS = 400;

// Of length 1.
vec3 randomDirection(uint key) {
    vec2 chance = random2(key);
    float height = 2.0 * chance.x - 1.0, angle = 6.2831853 * chance.y;
    return vec3(sqrt(1.0 - height * height) * vec2(cos(angle), sin(angle)), height);
}

// 1 if there is dust between the eye and a star among the clouds, and 0 if there is none.
float dustInFront(vec3 point) {
    float depth = 0.0;
    for (int index = 0; index < keepRolled(8, colours); index++) {
        vec3 between = mix(point, u_eye, 0.08 * float(index));
        depth += (1.0 - smoothstep(-0.15, 0.25, cloudAt(between).away));
    }
    return min(depth, 1.0);
}

void main() {
    int index = gl_InstanceID;
    uint key = scramble(seedKey() + uint(index));
    vec3 chance = random3(key + 1u), point = randomDirection(key);
    bool isFar = index >= CLUSTER_STARS + NEAR_STARS;
    // Each star is fainter than the last of its kind, so a higher level of detail only adds faint ones.
    float light;
    if (index < CLUSTER_STARS) {
        point = cluster + point * (0.1 + 0.8 * chance.x * chance.x);
        light = 700.0 * pow(float(index + 1), -1.4);
    } else if (!isFar) {
        point *= vec3(7.0, 4.0, 4.5) * sqrt(chance.x);
        light = 1500.0 * pow(float(index - CLUSTER_STARS + 2), -1.25);
    } else {
        point = 40.0 * vec3(point.xy, -abs(point.z) - 0.3);
        light = 500.0 * pow(float(index - CLUSTER_STARS - NEAR_STARS + 6), -1.0);
    }

    vec4 clip = u_view_projection * vec4(point, 1.0);
    vec2 onScreen = clip.xy / max(clip.w, 0.01);
    float isBehindDust = isFar ? 1.0 : dustInFront(point);
    float through = mix(1.0, textureLod(picture, 0.5 + 0.5 * onScreen, 0.0).a, isBehindDust);
    vec3 tint = mix(vec3(0.55, 0.75, 1.0), vec3(1.0, 0.72, 0.45), index < CLUSTER_STARS ? 0.2 * chance.y : chance.y);
    tint *= texelFetch(colours, ivec2(STARLIGHT, 0), 0).rgb * pow(vec3(through + 1e-4), vec3(1.0, 1.4, 1.9));
    drawTelescopeStar(onScreen * extent() / u_zoom_scale, stars * light * tint * smoothstep(0.3, 1.5, clip.w));
}
