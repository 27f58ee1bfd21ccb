// Reflects each point until it lands in the wedge. Each bounce off the outer mirror loses some light.
#include "wedge.glsl"

#stage vertex
#include "aspect.glsl"
#include "camera-lens.glsl"
#include "lens-screen.glsl"

// Each fold at least halves the angle that is left, so these four serve for up to 16 mirrors. Their length is the
// root of 2, which doubles a projection onto them.
flat out mat4x2 folds;
flat out vec2 size;
flat out float curvature, texelsPerUnit;

void main() {
    folds = sqrt(2.0) * mat4x2(mirrorNumber(8), mirrorNumber(4), mirrorNumber(2), mirrorNumber(1));
    size = wedgeSize();
    curvature = outerCurvature();
    ivec2 texels = textureSize(wedge, 0);
    texelsPerUnit = sqrt(float(texels.x * texels.y) / (size.x * size.y));
    lens = cameraLens(0.0);
    lens.power *= 1.0 + 0.45 * wideness();
    coverScreen();
}

#stage fragment
#include "falloff.glsl"
#include "lens-plane.glsl"

flat in mat4x2 folds;
flat in vec2 size;
flat in float curvature, texelsPerUnit;

// Between the two flat mirrors.
vec2 folded(vec2 p) {
    p.y = abs(p.y);
    for (int i = 0; i < 4; i++) {
        vec2 normal = vec2(-folds[i].y, folds[i].x);
        p -= max(dot(p, normal), 0.0) * normal;
    }
    return p;
}

// About twice the distance behind the outer mirror.
float behind(vec2 p) {
    p.x -= 1.0;
    return 2.0 * p.x - curvature * dot(p, p);
}

void main() {
    Spot spot = floorSpot();
    float strength = 1.3 * bell((spot.place - pool.xy) / pool.z);

    // Beyond the circle that the reflections shrink towards, they are shown inside out.
    float outside = curvature * dot(spot.place, spot.place) / (curvature + 2.0), pixel = spot.blur / max(outside, 1.0);
    vec2 p = folded(spot.place / max(outside, 1.0));
    if (outside > 1.0) strength *= 0.4;

    float depth = behind(p);
    int bounces = 0;
    // A point that is in the wedge already has no depth, so a bounce leaves it as it is.
    do {
        depth = max(depth, 0.0);
        float growth = 1.0 / (1.0 - curvature * depth);
        // A hollow mirror magnifies, which spreads the light thinly.
        strength *= mix(1.0, reflectance, min(0.5 * depth / pixel, 1.0)) * min(growth, 1.0);
        pixel *= growth;
        p = folded(vec2(p.x - 1.0 - depth, p.y) * growth + vec2(1.0, 0.0));
        depth = behind(p);
    } while (depth > 0.0 && ++bounces < MOST_BOUNCES);
    vec3 light = textureLod(wedge, inBuffer(p, size), log2(pixel * texelsPerUnit)).rgb;
    fragColor = vec4(depth > 1e-4 ? vec3(0.0) : BRIGHTEST * light * light * strength, 1.0);
}
