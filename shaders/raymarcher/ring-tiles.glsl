// The vertex side of the ring and of its reflection.
#include "complex.glsl"
#include "constants.glsl"
#include "lights.glsl"
#include "march-tiles.glsl"
#include "roles.glsl"
#include "stage.glsl"

flat out mat3 pose;
flat out vec2 roll;     // how far the strands have turned about the core
flat out vec2 parting;  // towards the side where they part, and by how much
flat out vec2 spoke;    // the turn from one strand to the next
flat out float meanLay, strandRadius;
flat out vec3 tint, lightOnRing;

// What each choice of `metal` reflects. Under a theme, gold is the accent and copper the second accent.
const vec3 METALS[3] = vec3[](vec3(0.7, 0.74, 0.8), vec3(1.0, 0.58, 0.17), vec3(0.95, 0.38, 0.19));
const float MINOR = 0.255, PARTING = 0.2;

// Where the strands are closest, neighbours just miss each other.
void layStrands() {
    float count = float(strands > 0 ? strands : 3 + int(2.5 * u_seed)), fit = 0.95 * sin(PI / count);
    vec2 size = thickness * MINOR * (count == 1.0 ? vec2(0.2, 0.8) : vec2(1.0, fit) / (1.0 + fit));
    meanLay = (1.0 + PARTING) * size.x;
    strandRadius = size.y;
    spoke = turn(TAU / count);
    roll = turn(0.21 * now());
    parting = PARTING * size.x * turn(70.0 * u_seed - 0.13 * now());
}

// Included after the outputs are set, or the compiler warns that they are not.
#include "ring.glsl"

// The march is in the ring's own axes, which saves turning the point at every step.
void coverRing(bool isMirrored) {
    setCamera();
    layStrands();
    pose = ringPose();
    tint = themed(METALS[metal], metal == 0 ? METALS[0] : 0.03 + 0.92 * (metal == 1 ? accentHue() : secondAccentHue()));
    lightOnRing = storedLight(LIGHT_ON_RING);
    if (isMirrored) {
        lens.eye.y = 2.0 * WATER - lens.eye.y;
        lens.axes = mat3(1, 0, 0, 0, -1, 0, 0, 0, 1) * lens.axes;
    }
    lens.eye = pose * lens.eye;
    lens.axes = pose * lens.axes;
    coverSolid(MAJOR + 1.4 * thickness * MINOR);
}
