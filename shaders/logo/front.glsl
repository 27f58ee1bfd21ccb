// When each place of the mark comes or goes. Places are in view units, from the mark's middle.
#include "story.glsl"

struct Front {
    vec2 origin;
    // The seconds of absence at the origin, for each unit away from it, and for each unit of noise.
    vec3 seconds;
    // Where it reads `mist`.
    float shift;
};

// How many seconds a place is from being part of the mark, whether it has left or has yet to come.
// It is negative while the place is there.
float absenceAt(Front front, vec2 place) {
    float noise = textureLod(mist, 0.3 * place + front.shift, 0.0).x - 0.5;
    return dot(front.seconds, vec3(1.0, distance(place, front.origin), noise));
}
