// The clock and the coordinates, with the speed and zoom sliders applied.

// Seconds. It reaches a few hours at most, and a run may begin at any value.
float now() { return u_time * u_speed_scale; }

// Seconds since the last frame, capped so that a simulation survives a stall.
float timeStep() { return min(u_delta * u_speed_scale, 0.1); }

// Half the screen's width and height, where the shorter is 1.
vec2 extent() { return u_screen / min(u_screen.x, u_screen.y); }

// A pixel of this pass's target as a point: 0 in the middle, and 1 at the nearer edges when not zoomed.
vec2 viewPoint(vec2 pixel) { return (2.0 * pixel / u_resolution - 1.0) * extent() / u_zoom_scale; }

// The way back, for gl_Position.
vec4 clipPosition(vec2 point) { return vec4(point * u_zoom_scale / extent(), 0.0, 1.0); }

// The width of one pixel of this pass's target, in those units.
float pixelSize() { return 2.0 / (min(u_resolution.x, u_resolution.y) * u_zoom_scale); }
