// For each column of the screen and each row of lots, the height in the view below which that row hides all behind it.
#include "lots.glsl"

const float NOTHING = -1e3;

float screenPixel() { return 2.0 * viewEdge().y / u_screen.y; }

float topAlong(Box box, vec2 ray) {
    vec2 inverse = 1.0 / (abs(ray) + 1e-6), enters = ((box.middle - eye.xz) * sign(ray) - box.halfSize) * inverse;
    vec2 leaves = enters + 2.0 * box.halfSize * inverse;
    float near = max(enters.x, enters.y), far = min(leaves.x, leaves.y);
    float rise = box.top - abs(box.slope) * box.halfSize.x - eye.y;
    return near < far && near > 0.1 ? horizon + power * rise / (rise > 0.0 ? near : far) - 2.0 * screenPixel() : NOTHING;
}

void main() {
    setCamera();
    int row = firstRow() + int(gl_FragCoord.y);
    float x = (2.0 * gl_FragCoord.x / u_resolution.x - 1.0) * viewEdge().x, arm = viewEdge().x / u_resolution.x + screenPixel();
    vec2 leftRay = rayThrough(vec2(x - arm, 0.0)).xz, rightRay = rayThrough(vec2(x + arm, 0.0)).xz;
    float top = NOTHING;
    for (float within = 0.25; within < 1.0; within += 0.5) {
        float crossing = eye.x + (float(row) + within - eye.z) * leftRay.x / max(leftRay.y, 0.01);
        Building building = buildingOn(ivec2(floor(crossing), row));
        if (building.exists) top = max(top, min(topAlong(building.base, leftRay), topAlong(building.base, rightRay)));
    }
    // The last rows are still fading in.
    fragColor = vec4(gl_FragCoord.y < 0.75 * float(ROWS) ? top : NOTHING);
}
