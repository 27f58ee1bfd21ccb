// The mark as a slab of polished metal with a rounded edge, under a lamp that wanders. For both stages.
#include "inks.glsl"

// In view units.
const float THICKNESS = 0.022;

#stage vertex
#include "act.glsl"
#include "wander.glsl"

out vec2 uv;
out float along;
// In the slab's own axes.
out vec3 toLamp, toEye;
// How far off in u_logo the slab's back edge is seen.
flat out vec2 backShift;

// Draws `place` of the mark at `point`, on a piece that has been turned by `turn`.
void drawFace(Act act, vec2 place, vec3 point, mat3 turn) {
    vec3 world = inWorld(act, point);
    vec3 lamp = vec3(act.centre + size * vec2(1.1 * act.halfSize.x * wander(0.31), act.halfSize.y + 0.35), 1.3 * size);
    toLamp = (lamp - world) * act.axes * turn;
    toEye = (vec3(0.0, 0.0, EYE) - world) * act.axes * turn;
    backShift = THICKNESS * min(2.5 * act.halfSize.y, 1.0) * act.uvScale * (vec2(-0.3, 0.7) - 2.0 * (vec3(0.0, 0.0, 1.0) * act.axes).xy);
    uv = 0.5 + place * act.uvScale;
    along = alongMark(place, act.halfSize);
    gl_Position = clipPositionOf(act, point);
}

#stage fragment
#include "falloff.glsl"
#include "finish.glsl"

in vec2 uv;
in float along;
in vec3 toLamp, toEye;
flat in vec2 backShift;

struct Face {
    vec3 light, ink;
    // Of the whole slab, of its front, and of its rounded edge.
    float cover, front, rim;
};

// Blurred cover and lightness serve as height, so the edge is rounded and inner detail is embossed.
float heightAt(vec2 at, float level) { return dot(textureLod(u_logo, at, level).rb, vec2(0.65, 0.35)); }

vec2 slopeAt(float level) {
    vec2 arm = 0.6 * exp2(level) / vec2(textureSize(u_logo, 0)), crossArm = vec2(arm.x, -arm.y);
    float rising = heightAt(uv + arm, level) - heightAt(uv - arm, level);
    float falling = heightAt(uv + crossArm, level) - heightAt(uv - crossArm, level);
    return vec2(rising + falling, rising - falling);
}

vec3 lightOnMetal(vec3 normal, vec3 ink) {
    vec3 lamp = normalize(toLamp), mirrored = reflect(-normalize(toEye), normal);
    float lit = max(dot(normal, lamp), 0.0), glint = bell(3.2 * distance(mirrored, lamp));
    // The room has one long window, whose reflection slides over the face as the slab turns.
    float window = bell(9.0 * (mirrored.x + 0.8 * mirrored.y - 0.45 * lamp.x));
    return ink * (0.05 + 1.1 * lit * lit * lit + 0.8 * window) + (ink + 0.6) * (3.0 * glint + 0.18 * window * window);
}

Face faceHere() {
    vec3 mark = texture(u_logo, uv, -0.4).rgb, ink = inkAlong(along);
    vec2 slope = slopeAt(3.0);
    float shade = min((mark.b + 0.002) / (mark.r + 0.002), 1.0), rim = min(dot(slope, slope), 1.0);
    vec3 front = lightOnMetal(normalize(vec3(-0.8 * slope, 1.0)), ink) * mix(0.015 + shade * shade * shade, 1.0, 0.5 * rim);

    float near = texture(u_logo, uv + 0.33 * backShift).r, middle = texture(u_logo, uv + 0.67 * backShift).r;
    float cover = max(max(mark.r, near), max(middle, texture(u_logo, uv + backShift).r));
    vec3 flank = ink * (0.025 + 0.03 * near + 0.03 * middle);
    return Face(mix(flank, front, mark.r / max(cover, 0.001)), ink, cover, mark.r, rim);
}

// For a pass with blend = "over".
vec4 paint(vec3 light, float cover) { return finish(light) * cover; }
