// The haze in every direction ahead, for air.glsl's airAlong. Most of its rows are near the horizon.
#include "air.glsl"

#stage vertex
void main() {
    setScene();
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
void main() {
    vec2 place = 2.0 * gl_FragCoord.xy / u_resolution - 1.0;
    vec3 direction = vec3(place.x, place.y * abs(place.y), sqrt(1.0 - place.x * place.x));
    fragColor = vec4(hazeLight(storedSky(lights), warm(), cool(), normalize(direction)), 1.0);
}
