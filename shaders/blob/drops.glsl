// Eight drops that melt into one another, four to a vector. Each pulls with its mass over the distance to the fourth
// power, and the surface is where the pulls add up to 1. They all lie in the plane of the screen, so a ray meets
// the surface at most once on its way in, and Newton's method finds where with no march.
// Declare the drops' places, `wobble` and `wobblePhase` before including this.

const mat2x4 RADIUS = mat2x4(0.52, 0.4, 0.33, 0.26, 0.17, 0.135, 0.105, 0.08);
// The waves that run over the body: how many there are to a unit along x and along y, and their heights.
const vec4 WAVES_X = vec4(0.35, 0.85, -1.3, 2.1), WAVES_Y = vec4(0.9, -0.3, 1.6, 1.3), WAVE_HEIGHT = vec4(0.028, 0.028, 0.005, 0.004);

vec4 squaredRadii(int four) {
    vec4 squares = RADIUS[four] * RADIUS[four];
    return four == 0 ? squares : mix(vec4(0.0), squares, lessThan(ivec4(0, 1, 2, 3), ivec4(droplets)));
}

// Close to sine waves, with a period of 1.
vec4 waves(vec4 phase) {
    vec4 saw = 2.0 * fract(phase) - 1.0, arch = 4.0 * saw * (1.0 - abs(saw));
    return arch * (0.78 + 0.22 * abs(arch));
}

vec4 phasesAt(vec2 point) { return WAVES_X * point.x + WAVES_Y * point.y + wobblePhase; }

vec2 wobbled(vec2 point) {
    vec4 shift = wobble * WAVE_HEIGHT * waves(phasesAt(point));
    return point + shift.xy + shift.zw;
}

// The squared distances of the drops from the ray through a point of the view.
mat2x4 missesAt(vec2 point) {
    mat2x4 x = dropX - point.x, y = dropY - point.y;
    return matrixCompMult(x, x) + matrixCompMult(y, y) + 1e-4;
}

// The square of the surface's height. It is below zero outside the outline.
float squaredHeight(mat2x4 misses, int steps) {
    vec4 alone = max(squaredRadii(0) - misses[0], squaredRadii(1) - misses[1]);
    float square = max(max(alone.x, alone.y), max(alone.z, alone.w));
    do {
        square = max(square, 0.0);
        vec4 big = 1.0 / (misses[0] + square), small = 1.0 / (misses[1] + square);
        vec4 bigRoot = squaredRadii(0) * big, smallRoot = squaredRadii(1) * small;
        float pull = dot(bigRoot, bigRoot) + dot(smallRoot, smallRoot);
        square += pull * (sqrt(pull) - 1.0) / (dot(bigRoot * bigRoot, big) + dot(smallRoot * smallRoot, small));
    } while (--steps > 0);
    return square;
}

// From the centre of the sphere that the surface follows near a point, to that point.
vec3 outwardAt(vec3 point) {
    mat2x4 misses = missesAt(point.xy) + point.z * point.z;
    vec4 big = 1.0 / misses[0], small = 1.0 / misses[1];
    big *= squaredRadii(0) * squaredRadii(0) * big * big;
    small *= squaredRadii(1) * squaredRadii(1) * small * small;
    vec2 sum = big * mat2x4(dropX[0], dropY[0]) + small * mat2x4(dropX[1], dropY[1]);
    return point - vec3(sum / dot(big + small, vec4(1.0)), 0.0) + 1e-6;
}
