// The film's three hues. As inputs of the body's fragment stage, they would hold nine registers all through the march.
#include "colours.glsl"

void main() { fragColor = vec4(filmHues()[int(gl_FragCoord.x)], 1.0); }
