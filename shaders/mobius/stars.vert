// Stars, fixed to the sky and scattered round the direction that the shot looks in.
#include "hash.glsl"
#include "hues.glsl"
#include "ride.glsl"
#include "sprite.glsl"

void main() {
    aim();
    uint key = seedKey() + 2u * uint(gl_InstanceID);
    vec3 chance = random3(key);
    vec3 direction = orbit(TAU * chance.x + 0.003 * now(), asin(2.0 * chance.y - 1.0), 1.0);
    // Those behind the eye are seen ahead instead.
    direction *= sign(dot(direction, lens.axes[2]));
    float brightness = 5.0 * pow(float(gl_InstanceID) / 8.0 + 1.0, -0.7);
    vec3 colour = mix(airHue(), lampHue(), chance.z) + 0.7;
    drawSprite(project(lens.eye + 100.0 * direction).point, 0.0028 * min(sqrt(brightness), 1.0), 0.0, max(brightness, 1.0) * colour);
}
