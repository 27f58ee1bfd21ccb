// The radians of azimuth and of elevation that the skyline's picture covers.
const vec2 SKYLINE_SPAN = vec2(2.56, 0.4);
