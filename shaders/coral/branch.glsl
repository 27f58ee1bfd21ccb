// One branch of skeletons.frag, as two triangles that face a given way. For vertex shaders.
#include "colonies.glsl"
#include "view.glsl"

struct BranchCorner {
    vec3 point, across, along;
    vec2 place; // in radii: from the branch's axis, and past its end
    float rise, radius, paleness;
    int colony;
};

// `viewer` is the eye with a w of 1, or the way to the sun with 0.
BranchCorner branchCorner(vec4 viewer) {
    int branch = gl_VertexID / 6, vertex = gl_VertexID % 6;
    ivec2 texel = ivec2(2 * (branch % BRANCHES), branch / BRANCHES);
    vec4 start = texelFetch(skeletons, texel, 0), end = texelFetch(skeletons, texel + ivec2(1, 0), 0);
    vec4 habit = texelFetch(skeletons, ivec2(HABIT_COLUMN, texel.y), 0);
    bool isEnd = vertex == 2 || vertex > 3;
    vec4 here = isEnd ? end : start;
    vec3 surge = sin(vec3(0.7, 0.9, 0.53) * now() - 5.0 * here.xzx - 1.5 * here.w) * vec3(1.0, 0.2, 0.7);

    BranchCorner corner;
    vec3 middle = here.xyz + habit.z * here.w * here.w * surge, toViewer = normalize(viewer.xyz - viewer.w * middle);
    vec3 axis = end.xyz - start.xyz;
    corner.across = normalize(cross(axis, toViewer));
    corner.along = cross(toViewer, corner.across);
    corner.rise = here.w;
    corner.radius = mix(habit.x, habit.y, here.w);
    corner.paleness = habit.w;
    corner.colony = texel.y;
    corner.place = vec2(vertex % 2 == 0 ? -1.0 : 1.0, isEnd ? 1.0 : -dot(axis, corner.along) / corner.radius);
    corner.point = middle + corner.radius * (corner.place.x * corner.across + (isEnd ? corner.along : vec3(0.0)));
    return corner;
}
