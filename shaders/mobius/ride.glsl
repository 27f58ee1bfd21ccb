// The band's shape, and the camera. The loop stays where it is and the ground runs round it, as a wave stays over a
// rope that is drawn through it, so a rider always has the twist in sight.
#include "constants.glsl"
#include "project.glsl"

const float HALF_WIDTH = 0.9;

// Half the loop's width, height and length.
const vec3 LOOP = vec3(0.9, 2.3, 4.6);

void aim() {
    vec4 place = texelFetch(view, ivec2(0, 0), 0);
    mat3 axes = mat3(texelFetch(view, ivec2(1, 0), 0).xyz, texelFetch(view, ivec2(2, 0), 0).xyz, texelFetch(view, ivec2(3, 0), 0).xyz);
    lens = Lens(place.xyz, axes, place.w, 1.0, 0.0);
}

// view.frag mirrors half of all shots.
vec2 mirror() { return vec2(sign(dot(cross(lens.axes[2], lens.axes[1]), lens.axes[0])), 1.0); }

vec3 sunward() { return texelFetch(view, ivec2(4, 0), 0).xyz; }

// The angle round the loop is 0 at its bottom.
vec3 middleAt(float angle) { return LOOP * vec3(sin(2.0 * angle), 1.0 - cos(angle), sin(angle)); }
vec3 headingAt(float angle) { return LOOP * vec3(2.0 * cos(2.0 * angle), sin(angle), cos(angle)); }

// The direction across the band. A whole turn of the loop turns it half over.
vec3 acrossAt(float angle) {
    vec3 along = normalize(headingAt(angle)), level = normalize(cross(vec3(0.0, cos(angle), -sin(angle)), along));
    float turned = twist + 0.5 * angle + 0.25 * sin(angle);
    return cos(turned) * level + sin(turned) * cross(along, level);
}
