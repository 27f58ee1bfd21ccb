// How high the painted land reaches in each column of the canvas and its neighbours, so that no more than that is drawn.
#include "painting.glsl"
#include "rolled.glsl"

const int ACROSS = 40, UP = 160;

void main() {
    float top = 0.0;
    for (int i = 0; i < keepRolled(ACROSS * UP, canvas); i++) {
        vec2 place = vec2((gl_FragCoord.x + 3.0 * float(i % ACROSS) / float(ACROSS) - 1.5) / u_resolution.x, float(i / ACROSS) / float(UP));
        if (textureLod(canvas, place, 0.0).a > 0.0) top = place.y;
    }
    // The margin is for the tips of firs, which may fall between the samples.
    fragColor = vec4((2.0 * top - 0.93) * paintExtent().y);
}
