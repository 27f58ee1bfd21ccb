// Puts the target of the scene's [camera] off the middle of the screen.
#include "aspect.glsl"
#include "camera-lens.glsl"

// As cameraLens, turned so that the target shows at `place`, which runs from -1 to 1 across each side.
// On a very wide screen it moves sideways half as far, or one end would be empty. `closer` multiplies the lens's power.
Lens framedLens(vec2 place, float closer, float aperture) {
    Lens framed = cameraLens(aperture);
    framed.power *= closer;
    place.x *= 1.0 - 0.5 * wideness();
    vec3 forward = normalize(framed.axes * vec3(-place * extent() / framed.power, 1.0));
    vec3 right = normalize(cross(forward, framed.axes[1]));
    framed.focus *= dot(forward, framed.axes[2]);
    framed.axes = mat3(right, cross(right, forward), forward);
    return framed;
}
