// Loose sparks that ride the same eddies, above and below the silk and out of focus.

#stage vertex
#include "eddies.glsl"
#include "project.glsl"
#include "sprite.glsl"
#include "stream.glsl"

const float STREAM_LENGTH = 9.0;

void main() {
    lookAtStream();
    vec4 chance = random4(seedKey() + 99u + uint(gl_InstanceID));
    float run = fract(random(uint(gl_InstanceID)) + now() * (0.004 + 0.005 * chance.x));
    vec2 place = vec2(STREAM_LENGTH * (run - 0.5), (breadth + 0.4) * (2.0 * chance.y - 1.0));
    for (int i = EDDIES - 1; i >= 0; i--) place = untwist(place, eddyAt(i, 0.0) * vec4(1.0, 1.0, 1.0, -1.0));

    vec3 point = vec3(place.x, 1.3 * chance.z - 0.5, -place.y);
    Projected seen = project(point);
    float strength = sparkle * 9.0 * pow(chance.w, 4.0) * sin(PI * run) * smoothstep(0.4, 1.2, depthOf(point));
    drawSprite(seen.point, 0.005 * seen.scale, 0.018 + 2.5 * seen.blur, strength * streamHues()[2]);
}

#stage fragment
#include "sprite-shape.glsl"

void main() { fragColor = vec4(spriteShape(), 1.0); }
