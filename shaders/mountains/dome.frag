// The clear sky. Across is the sine of half the angle from the light's side, and up is the square root of the height.
#include "lighting.glsl"

void main() {
    vec2 uv = gl_FragCoord.xy / u_resolution;
    float angle = radians(bearing) + 2.0 * asin(uv.x), sine = 0.012 + 0.988 * uv.y * uv.y;
    vec3 ray = vec3(sqrt(1.0 - sine * sine) * vec2(sin(angle), cos(angle)), sine).xzy;
    fragColor = vec4(skyRadiance(ray, readLighting().exposure, 8 + 4 * LEVEL), 1.0);
}
