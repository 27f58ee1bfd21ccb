// Traces leave a chip close together, and fan out at 45 degrees to the lanes that run between chips.
const float PIN_PITCH = 0.28, LANE_PITCH = 0.5;
const float PIN_LENGTH = 0.5;
