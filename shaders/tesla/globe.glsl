// A plasma globe with a radius of 1 stands at the origin, and its electrode is in the middle.
#include "aspect.glsl"
#include "camera-lens.glsl"
#include "hue.glsl"
#include "roles.glsl"

const float ELECTRODE = 0.17;
const int FILAMENTS = 30;

// A gl_Position that draws nothing.
const vec4 NOWHERE = vec4(0.0, 0.0, 2.0, 1.0);

// The camera always faces the globe, and the picture is shifted, so that the globe's outline is a circle.
void setLens() {
    lens = cameraLens(0.0);
    lens.power *= 1.0 + 0.5 * wideness() + 0.3 * uprightness();
}

vec2 globeCentre() { return placing * extent() * vec2(1.0 - 0.5 * wideness(), 1.0); }

vec2 viewOf(vec3 point) { return globeCentre() + lens.power * ((point - lens.eye) * lens.axes).xy / depthOf(point); }

// The radius on the screen of a ball at the origin.
float outlineOf(float radius) { return lens.power * radius * inversesqrt(dot(lens.eye, lens.eye) - radius * radius); }

vec3 arcHue() { return themed(hue(0.335) * hue(0.335), accentHue()); }
// Where a filament meets the electrode or the glass.
vec3 tipHue() { return themed(hue(0.235) * hue(0.235), secondAccentHue()); }
