// Drops that are thrown off the falling water, drawn as short streaks.

#stage vertex
#include "hour.glsl"
#include "path-lookup.glsl"

const float LIFE = 1.6;  // seconds

out vec2 corner;
flat out vec4 colour;

void main() {
    float lives = now() / LIFE + random(uint(gl_InstanceID)), age = fract(lives);
    uint key = cellKey(ivec2(gl_InstanceID, lives));
    vec4 dice = random4(key);
    int strand = int(random(key) * float(STRANDS));
    Drop drop = dropAt(strand, int(sqrt(dice.x) * float(PATH_POINTS)));
    float seconds = 0.55 * LIFE * age;
    vec3 launch = vec3(3.5 * (dice.y - 0.5), 3.5 * dice.z - 9.0 * drop.airborne, 1.0), speed = launch - vec3(0.0, 9.8 * seconds, 0.0);
    vec3 point = drop.place + 0.5 * (launch + speed) * seconds;

    vec2 centre = project(point), along = 0.02 * speed.xy * lens() / (eye.z - point.z);
    float behind = textureLod(canvas, canvasUv(centre * texelFetch(paintedZoom, ivec2(0), 0).r), 0.0).a * FARTHEST - eye.z + point.z;
    float radius = max(0.0008, pixelSize()), shown = min(carried(strand), 1.0) * smoothstep(-1.0, 0.0, behind) * step(0.0, point.y);
    vec2 heading = normalize(along + 1e-6);
    corner = quadCorner();
    mat2x3 light = gorgeLight();
    colour = vec4(sqrt(light[0] + 0.3 * light[1]), 1.0) * shown * (0.5 + 1.6 * dice.w * dice.w * dice.w) * age * (1.0 - age) * 0.0008 / radius;
    gl_Position = clipPosition(centre - gaze() + (along + heading * radius) * corner.y + vec2(heading.y, -heading.x) * radius * corner.x);
}

#stage fragment
in vec2 corner;
flat in vec4 colour;

void main() { fragColor = colour * max(1.0 - dot(corner, corner), 0.0); }
