// One point of the survey, as a triangle round a disc. Its fragment shader is point.frag.
#include "hash.glsl"
#include "viewpoint.glsl"

out vec2 corner;
flat out vec4 sums;

// Most points are faint and a few are loud. They average 1.
float loudness(uint key) {
    float chance = random(key), cubed = chance * chance * chance;
    return 0.65 + 2.45 * cubed * cubed;
}

// `answers` are the wreck's and the floor's, times the area that the point stands for.
void drawPoint(vec3 point, vec2 answers) {
    Projected seen = project(point);
    float radius = length(vec2(max(pixelSize(), POINT_RADIUS), max(seen.blur - 0.004, 0.0)));
    corner = vec2[](vec2(-1.732, -1.0), vec2(1.732, -1.0), vec2(0.0, 2.0))[gl_VertexID % 3];
    answers *= seen.scale * seen.scale / (1.57 * radius * radius);
    sums = vec4(answers, 0.0, (answers.x + answers.y) * (depthOf(point) - lens.focus));
    gl_Position = throughLens(point + lens.axes * vec3(corner * radius / seen.scale, -0.02));
    if (answers.x + answers.y <= 0.0 || depthOf(point) < 2.0) gl_Position = NOWHERE;
}
