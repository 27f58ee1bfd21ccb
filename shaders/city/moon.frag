// The moon's disc, dimmed by the cloud in front of it.
#include "air.glsl"

const float RADIUS = 0.032;

#stage vertex
#include "moon.glsl"

out vec2 place;

void main() {
    setScene();
    place = 1.5 * quadCorner();
    gl_Position = clipPosition(inView(seenFromEye(eye + 1000.0 * towardsMoon())) + RADIUS * place);
}

#stage fragment
in vec2 place;

void main() {
    float disc = clamp((1.0 - length(place)) / (pixelSize() / RADIUS + 0.03) + 0.5, 0.0, 1.0);
    float seas = 0.35 + 0.65 * smoothstep(0.35, 0.6, textureLod(mist, 0.22 * place, 0.0).w);
    float open = textureLod(backdrop, gl_FragCoord.xy / u_resolution, 0.0).a;
    fragColor = layer(4.0 * seas * seas * (0.85 + 0.15 * warm), disc * (0.55 + 0.45 * open));
}
