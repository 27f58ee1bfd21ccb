// Keeps a loop from being unrolled, which can take so many registers that a GPU runs few pixels at a time.

// The same limit, in a form that the compiler cannot know. Give it any texture that the pass reads.
// A uniform would not do: radeonsi compiles a shader again with the values of those that bound its loops.
int keepRolled(int limit, sampler2D picture) { return limit * min(textureSize(picture, 0).x, 1); }
