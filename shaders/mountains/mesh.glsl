// The land as a grid over the fan, for the picture and for its reflection.
#include "lighting.glsl"

#stage vertex
#include "grid-point.glsl"
#include "maps.glsl"

centroid out vec2 onFan;
centroid out vec4 between;
centroid out vec3 key;
flat out Lighting lighting;

// Returns the vertex's place, which may be on a lake's bed.
vec3 landVertex() {
    vec2 point = gridPoint(), uv = meshToFan(point);
    vec3 place = vec3(meshToLand(point), textureLod(heights, uv, 0.0).r).xzy;
    Lighting plain = readLighting();
    onFan = uv;
    between = textureLod(haze, point, 0.0);
    key = keyLight(plain, max(place.y, 0.0));
    lighting = plain;
    return place;
}

#stage fragment
centroid in vec2 onFan;
centroid in vec4 between;
centroid in vec3 key;
flat in Lighting lighting;

vec3 litLand(vec3 painted, vec4 shape) { return painted * painted * groundLight(lighting, key, shape); }

vec3 throughHaze(vec3 colour) { return between.rgb + between.a * colour; }
