// How far a bar's glow reaches, in radii.
const float GLOW = 3.5;
