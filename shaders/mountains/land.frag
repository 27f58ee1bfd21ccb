// The land, and the lakes that lie on it.
#include "fogged.glsl"
#include "mesh.glsl"

#stage vertex
#include "falloff.glsl"

centroid out float range, reflectance;
out vec2 onWater;
centroid out vec3 horizon;
flat out FogLight shining;

void main() {
    vec3 place = landVertex();
    place.y = max(place.y, 0.0);
    gl_Position = clipPlace(place);
    range = distance(eye(), place);
    FogLight here = fogLight(readLighting(), place - eye());
    shining = here;
    horizon = here.horizon;
    reflectance = 0.9 * fresnel(0.6 * max(normalize(eye() - place).y, 0.0), 0.04);
    onWater = place.xz * vec2(1.5, 5.0) + vec2(0.004, 0.012) * now();
}

#stage fragment
centroid in float range, reflectance;
in vec2 onWater;
centroid in vec3 horizon;
flat in FogLight shining;

// Lakes under glaciers are milky with ground rock.
const vec3 LAKE = vec3(0.14, 0.3, 0.32);

void main() {
    vec4 painted = textureLod(paint, onFan, 0.0), shape = textureLod(facing, onFan, 0.0);
    float water = clamp(1.0 - 2.2 * painted.a, 0.0, 1.0);
    vec2 onScreen = gl_FragCoord.xy / u_resolution, uv = onScreen;
#if LEVEL > 1
    uv += (textureLod(wisps, onWater, 1.0).gb - 0.5) * vec2(0.003, 0.016) / (0.6 + range);
#endif
    vec3 colour = mix(litLand(mix(painted.rgb, LAKE, water), mix(shape, vec4(0.5, 1.0, shape.z, 0.7), water)), textureLod(mirror, uv, 0.0).rgb, water * reflectance);
    fragColor = vec4(fogged(throughHaze(colour), range, onScreen, FogLight(shining.ambient, shining.key, horizon)), 1.0 / range);
}
