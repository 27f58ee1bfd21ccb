// `orbits` holds the orbits of two nuclei, two steps a texel: that of the dive being drafted, and of the one before.
const int THIS_DIVE = 0, LAST_DIVE = 1;

// This column holds a row's gains instead.
const int GAINS_COLUMN = 255;
