// Each drop adds a smooth hump to `water`, so drops that touch flow into one. A texel holds the sum of the humps in z,
// and weighted by them, the way from the drop's middle in xy and its radius in w.
const float REACH = 1.5;  // of a hump, in radii

// For a lone drop: the hump's height at the drop's edge, and how fast it falls there, for each radius.
const float EDGE = 0.17, EDGE_SLOPE = 0.82;
