// Buds, seeds, anthers and stigmas. Each is an ellipsoid, traced within one quad.
#include "florets.glsl"

#stage vertex
// These are in the ellipsoid's own axes, in which it is a sphere of radius 1 that points along z.
out vec3 onDisc;
flat out vec3 toEye, toSun, squash;

out float depth;
flat out vec3 rootColour, tipColour, sunlight;
flat out vec4 surface; // gloss, stripes, pollen, and how far the bulge comes towards the eye

void drawEllipsoid(Floret floret, vec3 centre, vec3 axis, vec3 size) {
    axis = normalize(axis);
    vec3 across = normalize(cross(axis, cross(floret.up, floret.outward)));
    mat3 axes = mat3(across, cross(axis, across), axis);
    size += 1e-5;
    toEye = normalize((lens.eye - centre) * axes / size);
    toSun = normalize(sun) * axes;
    squash = size.z / size;
    vec3 right = normalize(cross(toEye, vec3(0.01, 1.0, 0.02)));
    onDisc = mat2x3(right, cross(toEye, right)) * quadCorner();
    surface.w = length(toEye * size);
    sunlight = sunlightOn(floret, centre + size.z * axis);
    vec3 point = centre + axes * (onDisc * size);
    depth = depthOf(point);
    gl_Position = throughLens(point);
}

// It starts as a green bud that leans inwards, swells and colours, and ends as a dark, striped seed.
void drawSeed(Floret floret) {
    float swell = min(floret.age * float(SEEDS) / buds(), 1.0), ripe = smoothstep(0.6, 1.0, floret.flowering);
    vec3 rust = colourOf(RUST), pollen = colourOf(POLLEN);
    tipColour = mix(0.3 * mix(colourOf(LEAF), pollen, 0.35), 0.11 * mix(rust, pollen, 0.25), smoothstep(0.0, 0.42, swell));
    tipColour = mix(tipColour, 0.5 * mix(rust, pollen, 0.65), smoothstep(0.5, 1.05, swell + 0.12 * (floret.chance.y - 0.5)));
    tipColour = mix(tipColour, 0.045 * (mix(rust, pollen, 0.3) + 0.05), ripe) * (0.75 + 0.5 * floret.chance.z);
    rootColour = 0.12 * tipColour * mix(sqrt(rust), vec3(1.0), 0.3);
    surface.xyz = vec3(0.1 + 0.1 * ripe, ripe, 0.0);

    float size = floret.size * smoothstep(1.0, 0.95, floret.age) * smoothstep(-0.001, 0.002, floret.age);
    vec3 axis = floret.up + mix(-0.55, 0.35, sqrt(floret.age)) * floret.outward + (0.1 + 0.15 * ripe) * (floret.chance.xzw - 0.5);
    drawEllipsoid(floret, floret.place + 0.3 * size * (floret.chance.w - 0.5) * floret.up, axis,
                  size * vec3(1.08 + 0.15 * ripe, 1.0 - 0.12 * ripe, 1.85));
}

// A dark tube rises from each floret with pollen on its end. Then the two arms of the stigma part above it.
void drawStamen(Floret floret, int part) {
    float alive = smoothstep(1.0, 0.85, floret.flowering), withered = smoothstep(0.5, 0.95, floret.flowering);
    float height = floret.size * smoothstep(0.03, 0.2, floret.flowering) * alive * (1.0 - 0.45 * withered) * (1.3 + 0.6 * floret.chance.z);
    vec3 axis = floretAxis(floret), foot = floret.place + 1.5 * floret.size * axis;
    tipColour = mix(1.6 * colourOf(POLLEN), 0.4 * colourOf(RUST), withered);
    if (part == 0) {
        rootColour = 0.035 * colourOf(RUST);
        surface.xyz = vec3(0.12, 0.0, 1.0);
        drawEllipsoid(floret, foot + 0.7 * height * axis, axis, height * vec3(0.22, 0.22, 1.0));
        return;
    }
    float parted = smoothstep(0.25, 0.55, floret.flowering), size = height * smoothstep(0.12, 0.3, floret.flowering);
    vec3 aside = normalize(cross(axis, floret.chance.wyx - 0.501)) * (part == 1 ? 1.0 : -1.0);
    vec3 arm = normalize(axis + (0.15 + 1.6 * parted) * aside);
    rootColour = 0.7 * tipColour;
    surface.xyz = vec3(0.0, 0.0, 1.0);
    drawEllipsoid(floret, foot + 1.5 * height * axis + 0.3 * size * arm, arm, size * vec3(0.15, 0.15, 0.4));
}

void main() {
    setLens();
    int stamen = gl_InstanceID - SEEDS;
    if (stamen < 0) drawSeed(floretAt(gl_InstanceID));
    else drawStamen(floretAt(int(buds()) + stamen % IN_FLOWER), stamen / IN_FLOWER);
}

#stage fragment
in vec3 onDisc;
flat in vec3 toEye, toSun, squash;
in float depth;
flat in vec3 rootColour, tipColour, sunlight;
flat in vec4 surface;

void main() {
    float inside = 1.0 - dot(onDisc, onDisc);
    if (inside < 0.0) discard;
    float bulge = sqrt(inside), inverseDepth = 1.0 / (depth - bulge * surface.w);
    vec3 point = onDisc + bulge * toEye;
    gl_FragDepth = 1.0 - 0.05 * inverseDepth;

    // Five folded lobes crease the tip of a bud, and pale stripes run along a seed.
    float cosine = point.x * inversesqrt(dot(point.xy, point.xy) + 1e-3), squared = cosine * cosine;
    float lobes = cosine * (5.0 + squared * (16.0 * squared - 20.0)), crease = smoothstep(0.4, 1.0, lobes);
    vec3 normal = point * squash;
    normal.xy *= 1.5 - 0.5 * surface.y;
    float rise = smoothstep(0.1 + 0.4 * surface.z, 1.0 - 0.2 * surface.z, point.z);
    vec3 colour = mix(rootColour, tipColour, rise) * (1.0 + crease * mix(-0.45, 2.6, surface.y));
#if FINE
    vec4 grain = textureLod(mist, 0.45 * point.xy + 0.35 * point.z, 0.0) - 0.5;
    normal += (1.4 + 4.0 * surface.z) * grain.xyz;
    colour *= 1.0 + (1.2 + 2.0 * surface.z) * grain.w;
#endif
    normal = normalize(normal);

    float lit = max(0.2 + 0.8 * dot(normal, toSun), 0.0), open = smoothstep(-0.2, 0.8, point.z + surface.z);
    float glint = max(dot(normal, normalize(toSun + normalize(toEye / squash))), 0.0);
    glint *= glint, glint *= glint, glint *= glint, glint *= glint;
    vec3 light = colour * (sunlight * lit * (0.15 + 1.4 * open) + 1.3 * SKYLIGHT * (0.5 + 0.5 * bulge));
    fragColor = packedLight(light + surface.x * glint * glint * open * sunlight, inverseDepth);
}
