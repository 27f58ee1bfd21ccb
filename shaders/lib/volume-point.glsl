// For the fragment shader of a pass that draws a buffer with three sides.

uniform float saver_layer;

// The middle of this texel, from (0, 0, 0) to (1, 1, 1).
vec3 volumePoint() { return vec3(gl_FragCoord.xy / u_resolution, saver_layer); }
