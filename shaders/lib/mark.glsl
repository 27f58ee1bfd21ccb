// The lines, boxes, discs and labels of an instrument, seen through lens.glsl. For vertex shaders; one quad each.
//
// Draw them on the screen with mark.frag and blend = "over", or into a buffer with mark-glow.frag: drawing them again
// into bloom.glsl's `bloomNear` is a cheap way to a glow. Both need font.glsl's atlas.
#include "font.glsl"
#include "project.glsl"
#include "text.glsl"

out vec2 markPlace;
// blurAt() along the mark, and across it.
out vec4 markBlur;
out vec3 markLight;
// Half its size, half the width of its outline or strokes, and how brightly it is filled.
flat out vec4 markShape;
flat out int markIsRound;
flat out uvec4 markText;

struct Mark {
    // On the instrument's face, with z towards the viewer.
    vec3 centre;
    vec2 heading;
    vec2 halfSize;
    float outline;
    float fill;
    bool isRound;
    uvec4 text;
    vec3 light;
};

const Mark NO_MARK = Mark(vec3(0.0), vec2(1.0, 0.0), vec2(0.0), 0.0, 0.0, false, NO_TEXT, vec3(0.0));

// Which part of a label is at the point given.
const float LEFT = 1.0, CENTRED = 0.0, RIGHT = -1.0;

// The scene defines this: where a point of the face is in the world. It may bend, but not scale.
vec3 inWorld(vec3 point);

Mark box(vec3 centre, vec2 halfSize, float outline, float fill, vec3 light) {
    return Mark(centre, vec2(1.0, 0.0), halfSize, outline, fill, false, NO_TEXT, light);
}

Mark disc(vec3 centre, float radius, float outline, float fill, vec3 light) {
    return Mark(centre, vec2(1.0, 0.0), vec2(radius), outline, fill, true, NO_TEXT, light);
}

Mark line(vec3 from, vec2 to, float halfWidth, vec3 light) {
    vec2 run = to - from.xy;
    float span = length(run);
    vec2 heading = span > 0.0 ? run / span : vec2(1.0, 0.0);
    return Mark(from + vec3(0.5 * run, 0.0), heading, vec2(0.5 * span, halfWidth), 0.0, 1.0, false, NO_TEXT, light);
}

Mark label(uvec4 text, vec3 at, float height, float align, vec3 light) {
    float halfWidth = 0.5 * FONT_ADVANCE * height * float(textLength(text));
    vec3 centre = at + vec3(align * halfWidth, 0.0, 0.0);
    return Mark(centre, vec2(1.0, 0.0), vec2(halfWidth, 0.5 * height), FONT_WEIGHT, 0.0, false, text, light);
}

// Blur covers more of an axis that points away from the eye.
float foreshortening(vec3 axis, vec3 sight) { return 1.0 / max(length(cross(axis, sight)), 0.15); }

void drawMark(Mark mark) {
    vec3 along = vec3(mark.heading, 0.0), across = vec3(-along.y, along.x, 0.0);
    vec2 corner = quadCorner();
    // A label needs room for its descenders.
    vec2 reach = mark.text == NO_TEXT ? mark.halfSize + mark.outline : mark.halfSize * vec2(1.0, corner.y < 0.0 ? 1.65 : 1.15);
    vec3 edge = mark.centre + corner.x * reach.x * along + corner.y * reach.y * across;

    vec3 point = inWorld(edge), sight = normalize(point - lens.eye);
    vec3 worldAlong = inWorld(edge + along) - point, worldAcross = inWorld(edge + across) - point;
    vec2 stretch = vec2(foreshortening(worldAlong, sight), foreshortening(worldAcross, sight));
    vec2 blur = blurAt(depthOf(point)), margin = corner * length(blur) * stretch;

    markPlace = corner * reach + margin;
    markBlur = vec4(blur * stretch.x, blur * stretch.y);
    markLight = mark.light;
    markShape = vec4(mark.halfSize, mark.outline, mark.fill);
    markIsRound = int(mark.isRound);
    markText = mark.text;
    bool exists = mark.halfSize.x > 0.0;
    gl_Position = exists ? throughLens(point + margin.x * worldAlong + margin.y * worldAcross) : NOWHERE;
}
