// Follows each ray between the mirrors to the cell. Every reflection dims it, softens it and turns it a little green.
#include "cell.glsl"

#stage vertex
#include "aspect.glsl"
#include "camera-lens.glsl"
#include "lens-screen.glsl"

flat out vec2 corner;

void main() {
    lens = cameraLens(0.045);
    lens.power *= 1.0 + 0.3 * wideness();
    corner = farCorner();
    coverScreen();
}

#stage fragment
#include "falloff.glsl"
#include "lens-plane.glsl"

// The logarithm of what one of the two long mirrors gives back.
const vec3 MIRROR_LOSS = vec3(-0.085, -0.06, -0.065);

flat in vec2 corner;

// Reflects a point into the wedge between the two long mirrors, and counts the reflections.
vec2 intoWedge(vec2 point, inout float reflections) {
    float wedges = atan(abs(point.y), point.x) / wedgeAngle();
    float angle = wedgeAngle() * (1.0 - abs(mod(wedges, 2.0) - 1.0)), squared = angle * angle;
    reflections += floor(wedges) + step(point.y, 0.0);
    // The angle is small, so a few terms give its cosine and sine.
    return length(point) * vec2(1.0 - squared * (0.5 - squared / 24.5), angle * (1.0 - squared * (1.0 / 6.0 - squared / 123.0)));
}

void main() {
    Spot spot = floorSpot();
    float reflections = 0.0, outer = 0.0;
    vec2 point = intoWedge(spot.place, reflections), slanted = vec2(-corner.y, corner.x);
    for (int bounce = 0; bounce < MOST_BOUNCES; bounce++) {
        outer += step(corner.x, point.x);
        point.x = corner.x - abs(corner.x - point.x);
        for (int turn = 0; turn < 3; turn++) {
            float beyond = max(dot(point, slanted), 0.0);
            reflections += 2.0 * sign(beyond);
            point -= 2.0 * beyond * slanted;
            point.y = abs(point.y);
        }
    }

    float blur = spot.blur + 0.0035 * outer;
    ivec2 size = textureSize(cell, 0);
    vec3 stored = textureLod(cell, cellPlace(point, corner), log2(blur * float(max(size.x, size.y)))).rgb;
    vec3 light = BRIGHTEST * stored * stored * exp2(MIRROR_LOSS * reflections + log2(reflectance) * outer);

    // The mirrors' ground edges: a dark gap, with a glint beside it.
    float fromSeam = min(min(point.y, corner.x - point.x), -dot(point, slanted));
    float fade = bell(spot.place / 2.3);
    light *= 1.0 - 0.7 * stripe(fromSeam, 0.002, 2.0 * blur);
    light += 0.02 * fade * stripe(fromSeam - 0.004, 0.001, 2.0 * blur) * step(0.0, fromSeam);
    fragColor = vec4(2.1 * fade * light * step(-0.01, fromSeam), 1.0);
}
