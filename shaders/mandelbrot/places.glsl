// Where the dives end: the nucleus of a tiny copy of the set, its period, and about how many steps
// orbits linger in the lace on the way there.
// A float cannot hold the nucleus. It need only be near enough for orbits-exact.frag to tell which one is meant,
// which holds for copies down to about 2^-36 of the set's size.
const int PLACE_COUNT = 11; // a prime, so that any stride visits them all
const vec4 PLACES[PLACE_COUNT] = vec4[](
    vec4(-0.800760425, 0.182253732, 86, 55),
    vec4(-0.085226576, 0.655878445, 63, 130),
    vec4(0.287940196, 0.012614262, 74, 75),
    vec4(-0.748411445, 0.114192273, 111, 100),
    vec4(-0.562391219, 0.650693670, 65, 36),
    vec4(0.372942700, 0.308484423, 43, 70),
    vec4(-0.783071824, 0.139258358, 109, 65),
    vec4(-0.164043677, 0.655967327, 189, 140),
    vec4(-0.672072708, 0.460605517, 72, 45),
    vec4(-0.781762130, 0.141351589, 73, 60),
    vec4(0.369690191, 0.311700766, 68, 110)
);

// Row i of `orbits` holds the orbit of place i, two steps a texel. This column holds its gains instead.
const int GAINS_COLUMN = 255;
