// The eye stays in one place for a shot, so the points are drawn once, into `survey`. The view then turns and zooms within that.
#include "aspect.glsl"
#include "project.glsl"
#include "sweep.glsl"

Lens surveyLens() {
    vec3 middle = above(WRECK, 0.0), target = mix(aim, vec3(1.0, aim.y, 0.0), 0.8 * uprightness());
    return lensAt(middle + orbit(radians(station.x), radians(station.y), station.z), middle + target, 0.0, 2.15 - 0.5 * uprightness(), 0.014);
}

Lens viewLens() {
    Lens whole = surveyLens();
    return lensAt(whole.eye, whole.eye + whole.focus * normalize(whole.axes * vec3(pan.xy / whole.power, 1.0)), 0.0, whole.power * pan.z, 0.02);
}
