// Each frame traces one ray in each texel of `samples`, at a new place. `picture` gathers them at a finer size.

// That place, from the texel's middle. The steps are those of the R2 sequence, which covers a square evenly.
vec2 sampleShift() { return fract(float(u_frame % 1024) * vec2(0.7548777, 0.5698403) + 0.5) - 0.5; }
