// The air in front of the clouds, which shines where a shaft of light crosses it.
#include "air.glsl"

#stage vertex
out vec3 heading;
flat out vec3 key, shine;

void main() {
    key = keyDirection();
    shine = 1.1 * keyLight() * smoothstep(0.3, 0.7, key.z) * (1.0 - smoothstep(0.15, 0.35, key.y));
    heading = rayThrough(quadCorner() * screenCorner());
    gl_Position = vec4(quadCorner(), 0.0, 1.0);
}

#stage fragment
in vec3 heading;
flat in vec3 key, shine;

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution;
    float open = texture(shafts, place).r, inFront = 0.25 + 0.75 * texture(shade, place).r;
    fragColor = vec4(shine * inFront * open * open * bell(2.6 * distance(normalize(heading), key)), 0.0);
}
