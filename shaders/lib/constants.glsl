// The constants PI and TAU.
const float PI = 3.14159265359;
const float TAU = 2.0 * PI;
