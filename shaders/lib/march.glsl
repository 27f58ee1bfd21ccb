// Raymarches a smooth solid with antialiased outlines, for a pass whose vertex shader uses march-tiles.glsl.
// Define the two functions declared here, and blend `over`.
#include "finish.glsl"

flat in vec3 eye;
// The stretch of the ray that the solid may lie in, and a pixel's width at a distance of 1.
flat in vec3 reach;
in vec3 heading;

float distanceToSolid(vec3 point);
vec3 shadeSolid(vec3 point, vec3 ray);

// Each result is a distance and a coverage: the outline that the ray brushed past, and the surface that stopped it.
void marchLayers(vec3 ray, out vec2 brushed, out vec2 struck) {
    float travelled = reach.x, pixel = 1.3 * reach.z * reach.x;
    // On a smooth surface, a step may overshoot by this much and miss far less than a pixel.
    float overshoot = 0.6 * sqrt(pixel);

    brushed = struck = vec2(travelled, 0.0);
    float lastGap = 1.0, lastStep = 0.0, slope = 1.0;
    for (int i = 0; i < 64 && travelled < reach.y; i++) {
        float gap = distanceToSolid(eye + ray * travelled);
        if (gap < 0.0) {
            slope = (lastGap - gap) / max(lastStep, 1e-4);
            struck = vec2(travelled + gap / slope, 1.0);
            break;
        }
        float coverage = 1.0 - lastGap / pixel;
        if (gap > lastGap && coverage > brushed.y) brushed = vec2(travelled - lastStep, coverage);
        lastGap = gap;
        lastStep = gap + overshoot;
        travelled += lastStep;
    }
    struck.x += clamp(distanceToSolid(eye + ray * struck.x) / slope, -overshoot, overshoot);
}

// Finished, premultiplied colour.
vec4 marchSolid() {
    vec3 ray = normalize(heading);
    vec2 brushed, struck;
    marchLayers(ray, brushed, struck);

    vec4 colour = vec4(0.0);
    vec2 layer = brushed.y > 0.0 ? brushed : struck;
    for (int i = 0; i < 2; i++) {
        colour += (1.0 - colour.a) * layer.y * finish(shadeSolid(eye + ray * layer.x, ray));
        if (layer.y == struck.y || struck.y == 0.0) break;
        layer = struck;
    }
    return colour;
}
