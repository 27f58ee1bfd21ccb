// A ruled cutting mat, and the sheets on it with their edges and shadows. The light is worked out on a mesh.

#stage vertex
#include "grid-point.glsl"
#include "studio.glsl"

out vec3 ray;  // in the table's axes
out vec3 light;
flat out vec4 eye;  // and the depth that is sharp
flat out vec3 sheets, sheetColour, boardColour;
flat out vec4 lampAndBlur;
flat out float stackFrom;  // right of this lies the stack that the next sheet comes from

void main() {
    aimCamera();
    vec2 place = gridPoint();
    vec3 sight = lensRay(viewPoint(place * u_resolution));
    ray = vec3(sight.x, -sight.z, sight.y);
    eye = vec4(lens.eye.x, -lens.eye.z, lens.eye.y, lens.focus);
    light = lightAt(eye.xy + ray.xy * eye.z / max(-ray.z, 0.02));

    Plot plot = plotNow();
    sheets = vec3(sheetPlace(plot, 1), sheetPlace(plot, 0), sheetPlace(plot, -1));
    stackFrom = sheets.z + SHEET.x + mix(0.004, 0.5 * PITCH - SHEET.x, smoothstep(0.9, 1.0, plot.fed));
    sheetColour = paperColour();
    boardColour = mix(vec3(0.002, 0.0025, 0.003), vec3(0.008, 0.035, 0.028), paleness());
    lampAndBlur = vec4(staged(LAMP).xy, vec2(lens.aperture, 0.8 * pixelSize()) / lens.power);
    gl_Position = vec4(2.0 * place - 1.0, 0.0, 1.0);
}

#stage fragment
#include "falloff.glsl"
#include "plot.glsl"

in vec3 ray;
in vec3 light;
flat in vec4 eye;
flat in vec3 sheets, sheetColour, boardColour;
flat in vec4 lampAndBlur;
flat in float stackFrom;

float outside(vec2 point) { return max(abs(point.x) - SHEET.x, abs(point.y) - SHEET.y); }

float ruling(vec2 point, float spacing, float halfWidth, float blur) {
    vec2 offset = (fract(point / spacing) - 0.5) * spacing;
    return max(stripe(offset.x, halfWidth, blur), stripe(offset.y, halfWidth, blur));
}

void main() {
    float depth = eye.z / max(-ray.z, 0.02), blur = length(lampAndBlur.zw * vec2(depth - eye.w, depth));
    vec2 point = eye.xy + depth * ray.xy, lamp = lampAndBlur.xy;
    float nearest = point.x < 0.5 * (sheets.x + sheets.y) ? sheets.x : point.x < 0.5 * (sheets.y + sheets.z) ? sheets.y : sheets.z;
    vec2 onSheet = point - vec2(point.x > stackFrom ? PITCH : nearest, 0.0);
    float away = outside(onSheet), cover = clamp(0.5 - 0.5 * away / blur, 0.0, 1.0);

    float level = log2(blur * float(textureSize(tooth, 0).x)) + 0.2;
    vec4 fine = textureLod(tooth, 1.5 * (away < 0.0 ? onSheet : point), level) - 0.5;

    // A sheet lifts a little towards its corners, where its shadow is longer.
    float lift = 0.006 + 0.1 * onSheet.x * onSheet.x * onSheet.y * onSheet.y;
    float shadow = smoothstep(-lift - blur, lift + blur, outside(onSheet + lift * lamp));
    float cut = clamp(1.0 + away / (0.0015 + blur), 0.0, 1.0) * 0.002 / (0.0015 + blur);
    vec3 sheet = (sheetColour + 0.16 * cut) * (1.0 + (2.4 - 3.2 * sheetColour.g) * (0.5 * fine.z - dot(fine.xy, lamp)));
    vec3 board = (boardColour + 0.045 * ruling(point, 0.05, 0.0006, 2.0 * blur)) * (1.0 + fine.z) * (0.2 + 0.8 * shadow);
    fragColor = vec4(light * mix(board, sheet, cover), 1.0);
}
