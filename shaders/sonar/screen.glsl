// For the vertex shader of a pass that covers the screen and reads `survey`.
#include "station.glsl"

// Its z is the depth along the survey's lens.
out vec3 surveyPlace;
out vec3 sight;
flat out vec3 echo, deep, hot;

void coverScreen() {
    aimLens();
    sight = lensRay(quadCorner() * extent() / u_zoom_scale);
    Lens whole = surveyLens();
    vec3 seen = sight * whole.axes;
    surveyPlace = vec3(0.5 * (seen.z + seen.xy * whole.power * texelFetch(surveyZoom, ivec2(0), 0).x / extent()), seen.z);
    echo = echoColour();
    deep = deepColour();
    hot = hotColour();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}
