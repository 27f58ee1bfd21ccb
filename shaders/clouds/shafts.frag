// Shafts of light: how much open sky lies on the way from each pixel to the sun or the moon.
#include "air.glsl"

#stage vertex
flat out vec2 source;

void main() {
    source = 0.5 + 0.5 * clipPosition(inView(keyDirection())).xy;
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
#include "hash.glsl"

const int STEPS = 40;

flat in vec2 source;

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    float open = 0.0, jitter = random(cellKey(ivec2(gl_FragCoord.xy)));
    for (int index = 0; index < STEPS; index++) {
        // The steps crowd towards the light, where the air shines most.
        float left = 1.0 - (float(index) + jitter) / float(STEPS);
        open += 1.0 - textureLod(shade, mix(source, place, left * left), 0.0).r;
    }
    fragColor = vec4(open / float(STEPS));
}
