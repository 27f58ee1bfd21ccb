// The layout of `paths`: a row for each glyph, and in it a texel for each end of each piece of the pen's path.
const int PIECES = 60;

// The numerals go by their values, and these follow.
const int COLON = 10, LETTER_A = 11, LETTER_P = 12, LETTER_M = 13;
