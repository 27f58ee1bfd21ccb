// The lights of a town beyond the table, far out of focus.
#include "face.glsl"
#include "hash.glsl"
#include "sprite.glsl"

void main() {
    aim();
    uint key = uint(gl_InstanceID) + seedKey();
    vec3 chance = random3(key);
    vec4 looks = random4(key);
    float bearing = 2.6 * (chance.x - 0.5);
    Projected seen = project(vec3(30.0 * sin(bearing), -4.0 + 11.0 * chance.y * chance.y, -30.0 * cos(bearing)));
    // The table hides those that are below its far edge.
    vec3 ray = lensRay(seen.point);
    float shown = smoothstep(0.0, 0.4, lens.eye.y + ray.y * (lens.eye.z + 2.4) / max(-ray.z, 0.01));
    float strength = (0.015 + 0.25 * pow(looks.x, 5.0)) * (0.7 + 0.3 * sin(0.2 * now() * (0.5 + looks.y) + 9.0 * looks.z));
    float blur = 0.07 + 0.06 * chance.z;
    drawSprite(seen.point, 0.1 * blur, blur, 160.0 * shown * strength * (looks.w < 0.68 ? roomHue() : sqrt(neonHue())));
}
