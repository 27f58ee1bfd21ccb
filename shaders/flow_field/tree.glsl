// The tree stands at the origin.
const float TRUNK_HEIGHT = 0.85, TRUNK_RADIUS = 0.17;
