// Where things in the world fall in the view of lens.glsl, for drawing with line.glsl and sprite.glsl.
#include "lens.glsl"

struct Projected {
    vec2 point;
    // View units to one of the world's.
    float scale;
    // The radius of the defocus, in view units.
    float blur;
};

Projected project(vec3 point) {
    vec3 seen = (point - lens.eye) * lens.axes;
    float depth = max(seen.z, 0.05), scale = lens.power / depth;
    return Projected(seen.xy * scale, scale, lens.aperture * abs(depth - lens.focus) / depth);
}

// A place for the eye, at these angles round and above the origin.
vec3 orbit(float azimuth, float elevation, float range) {
    return range * vec3(cos(elevation) * sin(azimuth), sin(elevation), cos(elevation) * cos(azimuth));
}

// A gl_Position that draws nothing, when all of a quad's vertices give it.
const vec4 NOWHERE = vec4(0.0, 0.0, 2.0, 1.0);
