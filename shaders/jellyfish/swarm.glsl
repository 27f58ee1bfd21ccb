// The layout of the `swarm` buffer, which has a column for each jellyfish, the nearest first.

// This many are in focus and in full colour, and are drawn with many more pieces than the rest.
const int NEAR = 3;

// The fields of jellyfish.glsl's struct, four numbers to a row.
const int PLACE_ROW = 0, POSE_ROW = 1, BODY_ROW = 2, RIM_ROW = 3;

// The colour of deep water in the first column, and of shallow water in the second.
const int WATER_ROW = 4;
