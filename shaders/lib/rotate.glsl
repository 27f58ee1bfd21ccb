// Rotation in the plane.

// Turns a point anticlockwise by this many radians.
mat2 rotate(float angle) {
    float c = cos(angle), s = sin(angle);
    return mat2(c, s, -s, c);
}
