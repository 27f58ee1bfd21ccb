// Everything above the horizon.

#stage vertex
#include "screen.glsl"

void main() {
    setCamera();
    coverRows(horizon(), 1.0);
}

#stage fragment
#include "air.glsl"

void main() {
    vec4 air = textureLod(backdrop, gl_FragCoord.xy / u_resolution, 0.0);
    fragColor = vec4(withLand(unpackLight(air.rgb), landAlong(heading), air.a), 1.0);
}
