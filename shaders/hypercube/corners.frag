// Works out each corner once a frame.
#include "tesseract.glsl"

void main() { fragColor = cornerAt(int(gl_FragCoord.x), 0.0); }
