// The mark as a slab of polished metal with a rounded edge, under a lamp that wanders. For both stages.
#include "inks.glsl"

// In view units.
const float THICKNESS = 0.018;

#stage vertex
#include "act.glsl"
#include "wander.glsl"

out vec2 uv;
out float along;
// In the slab's own axes.
out vec3 toLamp, toEye;
// How far off in u_logo the slab's back edge is seen.
flat out vec2 backShift;
// The one mipmap that suits the screen, which is sharper and cheaper than a blend of two.
flat out float level;

// Draws `place` of the mark at `point`, on a piece that has been turned by `turn`.
void drawFace(Act act, vec2 place, vec3 point, mat3 turn) {
    vec3 world = inWorld(act, point);
    vec3 lamp = vec3(act.centre + size * vec2(0.9 * act.halfSize.x * wander(0.31), act.halfSize.y + 0.5), 1.5 * size);
    toLamp = (lamp - world) * act.axes * turn;
    toEye = (vec3(0.0, 0.0, EYE) - world) * act.axes * turn;
    // Some of the underside always shows, and a mark of small letters is thinner.
    vec2 slant = vec2(-0.35, 0.8) - 1.5 * (vec3(0.0, 0.0, 1.0) * act.axes).xy;
    backShift = THICKNESS * min(2.5 * act.halfSize.y, 1.0) * act.uvScale * slant;
    level = floor(log2(pixelSize() / size * act.uvScale.x * float(textureSize(u_logo, 0).x)) + 0.5);
    uv = 0.5 + place * act.uvScale;
    along = alongMark(place, act.halfSize);
    gl_Position = clipPositionOf(act, point);
}

#stage fragment
#include "falloff.glsl"
#include "finish.glsl"
#include "view.glsl"

in vec2 uv;
in float along;
in vec3 toLamp, toEye;
flat in vec2 backShift;
flat in float level;

struct Face {
    vec3 light, ink;
    // Of the whole slab, of its front, and of a line round it.
    float cover, front, outline;
};

vec4 markBeside(vec2 shift) { return textureLod(u_logo, uv + shift, level); }

// Of the height in u_logo's alpha. Its length is about 1 at the mark's outline.
vec2 slopeFrom(float height) {
    // A rim that is thinner than a pixel flattens out, or it would sparkle.
    float texels = max(exp2(level), 2.5);
    vec2 arm = texels / vec2(textureSize(u_logo, 0));
    vec2 beside = vec2(markBeside(vec2(arm.x, 0.0)).a, markBeside(vec2(0.0, arm.y)).a);
    return (beside - height) * min(12.0 / texels, 30.0 / (texels * texels));
}

// `swell` is how far the face bulges here, which bends what it reflects.
vec3 lightOnMetal(vec3 normal, float swell, vec3 ink) {
    vec3 lamp = normalize(toLamp), eye = normalize(toEye), mirrored = reflect(-eye, normal);
    float lit = max(dot(normal, lamp), 0.0), glint = bell(2.6 * distance(mirrored, lamp));
    // The room has a row of long windows, whose reflections slide over the face.
    float across = dot(0.08 * normal.xy - eye.xy, vec2(1.6, 2.5)) + 0.25 * swell - 0.1 * now();
    float window = bell(11.0 * (fract(across) - 0.5));
    return ink * (0.12 + 1.05 * lit * lit + 1.3 * window) + (ink + 0.5) * (1.4 * glint + 0.5 * window * window);
}

Face faceOf(vec4 mark) {
    vec3 ink = inkAlong(along);
    vec2 slope = slopeFrom(mark.a);
    float shade = min((mark.b + 0.002) / (mark.r + 0.002), 1.0), rim = min(dot(slope, slope), 1.0);
    vec3 front = lightOnMetal(normalize(vec3(-0.9 * slope, 1.0)), mark.g, ink);
    front *= mix(0.01 + shade * shade * (0.5 + 0.5 * shade), 1.0, 0.5 * rim);

    float cover = max(mark.r, max(markBeside(0.5 * backShift).r, markBeside(backShift).r));
    vec3 flank = ink * (0.05 + 0.14 * mark.a + 0.06 * mark.g);
    float outline = smoothstep(0.0, 0.8, length(slope) * max(0.3 * exp2(level), 1.0));
    return Face(mix(flank, front, mark.r / max(cover, 0.001)), ink, cover, mark.r, outline);
}

// For a pass with blend = "over".
vec4 paint(vec3 light, float cover) { return finish(light) * cover; }
