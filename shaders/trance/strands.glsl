// The curves, a piece for each instance. Those after the third are finer, and lie between the others.
#include "forms.glsl"
#include "line.glsl"
#include "smooth-lookup.glsl"

struct Piece {
    vec2 point, ahead;
    vec3 light;
    float strand;
};

Piece pieceOf(Music music) {
    int form = formOf(music), curve = gl_InstanceID / PIECES;
    float along = (float(gl_InstanceID % PIECES) + lineEnd()) / float(PIECES), strand = float(curve % 3) / 3.0 + float(curve / 3) / 15.0;
    // Bass to treble and back, once in each fold.
    float pitch = abs(2.0 * fract(along * (form == HORIZON ? 1.0 : foldsOf(form)) + 0.5 * float(form != HORIZON)) - 1.0);
    float band = smoothLookup(spectrum, vec2(pitch, 0.5)).x;
    float swell = 0.08 * music.pulse + 0.16 * response * band;

    vec3 light = colourAt(music.colour + strand + 0.1 * pitch) * presenceOf(music) * (curve < 3 ? 1.0 : 0.25);
    return Piece(centre + curveAt(form, along, strand, music.clock, swell), centre + curveAt(form, along + 0.0005, strand, music.clock, swell),
                 light * (1.0 + 0.6 * music.pulse + 0.5 * band), strand);
}
