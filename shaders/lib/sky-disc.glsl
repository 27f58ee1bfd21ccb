// The moon and the sun as a quad each, in that order. Call drawDisc in the vertex shader, and discLight in the fragment shader.

#stage vertex
#include "sky-light.glsl"
#include "view.glsl"

out vec2 discPlace;
flat out vec3 discColour;
flat out float discBlur;
flat out int discIsSun;

vec3 discDirection(SkyLight sky) { return gl_InstanceID == 0 ? sky.moon : sky.sun; }

// The centre and the radius are in the units of view.glsl. It returns the quad's corner there.
vec2 drawDisc(SkyLight sky, vec2 centre, float radius) {
    float height = discDirection(sky).y;
    vec3 moon = mix(vec3(1.0, 0.62, 0.3), vec3(1.0, 0.98, 0.92), smoothstep(0.0, 0.2, height)) * mix(0.35, 1.9, sky.darkness);
    discIsSun = gl_InstanceID;
    discColour = gl_InstanceID == 0 ? moon : 5.0 * sky.sunlight;
    discBlur = pixelSize() / radius;
    discPlace = (1.0 + discBlur) * quadCorner() * step(-0.03, height);
    gl_Position = clipPosition(centre + radius * discPlace);
    return centre + radius * discPlace;
}

#stage fragment
#include "moon-disc.glsl"

in vec2 discPlace;
flat in vec3 discColour;
flat in float discBlur;
flat in int discIsSun;

// `litSide` is as from moonLitSide().
vec3 discLight(vec3 litSide) {
    float inside = 1.0 - length(discPlace);
    float moon = moonFace(discPlace, discBlur, litSide, moonTilt()) * clamp(inside / discBlur + 0.5, 0.0, 1.0);
    return discColour * (discIsSun == 1 ? pow(smoothstep(0.0, 0.7, inside), 2.0) : moon);
}
