// Everything above the horizon.

#stage vertex
#include "screen.glsl"

void main() {
    setCamera();
    coverRows(horizon(), 1.0);
}

#stage fragment
#include "air.glsl"
#include "finish.glsl"

void main() {
    vec4 air = textureLod(sky, gl_FragCoord.xy / u_resolution, 0.0);
    float shade = textureLod(land, landPlace(heading.xy / max(-heading.z, 0.05)), 0.0).r;
    fragColor = finish(withLand(unpackLight(air.rgb), mix(shade, 1.0, air.a)));
}
