// The rings, a strip for each. Defocus spreads a thread's light over a wider strip.

#stage vertex
#include "grid-point.glsl"
#include "view.glsl"

const float RADIUS = 0.5 / float(RINGS);

out vec4 thread;  // its light, and the place across it from -1 to 1

ivec2 texelAt(int offset) { return ivec2((gridVertex().x + offset + PIECES) % PIECES, gl_InstanceID); }

void main() {
    vec4 place = texelFetch(places, texelAt(0), 0);
    vec3 light = texelFetch(lights, texelAt(0), 0).rgb;
    vec2 heading = normalize(texelFetch(places, texelAt(1), 0).xy - texelFetch(places, texelAt(-1), 0).xy + 1e-9);
    float radius = RADIUS * place.w, spread = length(vec3(0.6 * radius, 0.7 * place.z, 1.15 * pixelSize())), side = 2.0 * gridPoint().y - 1.0;
    thread = vec4(2.2 * light * radius / spread, side);
    gl_Position = clipPosition(place.xy + side * spread * vec2(-heading.y, heading.x));
}

#stage fragment
in vec4 thread;

void main() {
    float cover = max(1.0 - thread.w * thread.w, 0.0);
    fragColor = vec4(thread.rgb * cover * cover, 0.0);
}
