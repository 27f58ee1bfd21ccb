// The other sunflowers and their leaves, far out of focus, from the back of the field to the front. The first quads
// are discs of sunlight in the trees.
#include "flower.glsl"

#stage vertex
#include "project.glsl"

const int GLIMMERS = 150, PLANTS = 260, PARTS = 3;

out vec2 place;
flat out vec3 rimColour, middleColour;
flat out vec4 shape; // blur, lobes, turn and opacity

void main() {
    setLens();
    int part = (gl_InstanceID - GLIMMERS) % PARTS, plant = gl_InstanceID < GLIMMERS ? PLANTS + gl_InstanceID : (gl_InstanceID - GLIMMERS) / PARTS;
    vec4 chance = random4(uint(gl_InstanceID) + 2000u + seedKey()), home = random4(uint(plant) + 4000u + seedKey());
    float far = max(1.0 - float(plant) / float(PLANTS), 0.0), range = 13.0 + 110.0 * far * sqrt(far);
    float bearing = 3.8 * (fract(GOLDEN_TURN * float(plant) + u_seed) - 0.5) + 0.1 * home.x;
    vec3 heading = vec3(sin(bearing), 0.0, -cos(bearing)), centre = range * heading;
    centre.xy += vec2(0.2 * breeze * sin(0.5 * now() + 9.0 * home.z), -1.0 - 4.5 * home.y);
    float sunward = pow(0.5 + 0.5 * dot(heading, normalize(vec3(sun.x, 0.0, -0.6))), 7.0);
    vec2 size = vec2(1.3 + 0.6 * chance.x, 1.9) * (0.75 + 0.3 * chance.y);
    shape = vec4(0.0, 0.13, TAU * chance.z, 1.0);

    if (gl_InstanceID < GLIMMERS) {
        centre = 150.0 * vec3(heading.x, 0.03 + 0.3 * chance.x, heading.z);
        size = vec2(2.2 + 1.8 * chance.y);
        rimColour = middleColour = mix(colourOf(HAZE), colourOf(LEAF), 0.6 * chance.z) * (0.25 + 2.0 * sunward) + 0.05;
        shape.yw = vec2(0.0, 0.16 * chance.w * chance.w * (0.6 + 0.4 * sin(0.4 * now() + 40.0 * chance.z)));
    } else if (part == PARTS - 1) {
        rimColour = colourOf(PETAL) * mix(colourOf(RUST) + 0.3, vec3(1.0), 0.5 + 0.5 * chance.w) * (0.06 + 0.3 * chance.w * chance.w) * (0.6 + 0.5 * sunward);
        middleColour = 0.012 * (colourOf(RUST) + 0.3 * colourOf(PETAL));
    } else {
        centre += vec3(4.0 * chance.x - 2.0, -2.2 - 3.5 * float(part) - 2.0 * chance.z, 0.0);
        size = size.yx * 1.1;
        rimColour = middleColour = colourOf(LEAF) * (0.003 + 0.06 * chance.w * chance.w * chance.w);
        shape.y = 0.0;
    }
    if (gl_InstanceID >= GLIMMERS) {
        vec3 haze = colourOf(HAZE) * (0.012 + 0.07 * sunward);
        rimColour = mix(rimColour, haze, 0.6 * far);
        middleColour = mix(middleColour, haze, 0.6 * far);
    }

    Projected seen = project(centre);
    size *= seen.scale;
    shape.x = gl_InstanceID < GLIMMERS ? 0.1 : min((0.025 + 0.1 * defocus) / size.y, 0.9);
    place = quadCorner() * (1.15 + shape.x);
    gl_Position = depthOf(centre) < 6.0 ? NOWHERE : clipPosition(seen.point + size * (rotate(chance.y - 0.5) * place));
}

#stage fragment
in vec2 place;
flat in vec3 rimColour, middleColour;
flat in vec4 shape;

void main() {
    float radius = length(place), blur = shape.x, angle = atan(place.y, place.x + 1e-5) + shape.z;
    float outline = 0.9 + shape.y * (1.0 - blur) * (0.7 * sin(13.0 * angle) + 0.4 * sin(5.0 * angle));
    vec3 colour = mix(middleColour, rimColour, smoothstep(0.42 - 0.7 * blur, 0.42 + 0.7 * blur, radius));
    fragColor = vec4(colour, 1.0) * shape.w * smoothstep(outline + blur, outline - blur, radius);
}
