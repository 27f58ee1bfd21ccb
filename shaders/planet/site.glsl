// The map covers the whole planet, but spends most of its texels round the site that a shot looks at.
#include "aspect.glsl"

// Half of the runs see each shot mirrored.
float handedness() { return fract(64.0 * u_seed) < 0.5 ? -1.0 : 1.0; }

// East, north and up at the site.
mat3 siteAxes() {
    vec2 angles = radians(site.xy) * vec2(1.0, handedness()), sine = sin(angles), cosine = cos(angles);
    vec3 east = vec3(cosine.y, 0.0, -sine.y), up = vec3(cosine.x * sine.y, sine.x, cosine.x * cosine.y);
    return mat3(east, cross(up, east), up);
}

vec2 mapSpan() { return site.z * sqrt(extent()); }

// A stereographic projection, squeezed into a square. The point is in the site's axes.
vec2 mapPlace(vec3 point, vec2 span) {
    vec2 scale = span * (1.001 + point.z);
    return 0.5 + 0.5 * point.xy * inversesqrt(scale * scale + point.xy * point.xy);
}

// The way back, to the planet's own axes.
vec3 mapPoint(vec2 place) {
    vec2 square = 2.0 * place - 1.0, plane = mapSpan() * square * inversesqrt(1.0 - square * square);
    return siteAxes() * normalize(vec3(2.0 * plane, 1.0 - dot(plane, plane)));
}
