// A landscape painted once into a buffer, a little larger than the screen, over which the camera wanders.
#include "view.glsl"

// Half the canvas's width and height. Give its buffer a `scale` of at least this margin.
vec2 canvasExtent() { return 1.14 * extent(); }

// For painting: the point at a pixel of the canvas, the way back for gl_Position, and the width of a pixel.
vec2 canvasPoint(vec2 pixel) { return (2.0 * pixel / u_resolution - 1.0) * canvasExtent(); }
vec4 canvasPosition(vec2 point) { return vec4(point / canvasExtent(), 0.0, 1.0); }
float canvasPixel() { return 2.0 * canvasExtent().y / u_resolution.y; }

// For showing: the point of the canvas that is in the middle of the screen.
vec2 gaze() { return vec2(0.13, 0.06) * extent() * sin(vec2(0.037, 0.053) * now() + vec2(20.0, 50.0) * u_seed); }

// The point of the canvas at a corner of the screen.
vec2 canvasCorner(vec2 corner) { return corner * extent() / u_zoom_scale + gaze(); }

// Where to read a point. Zooming out past the edges finds the canvas mirrored.
vec2 canvasUv(vec2 point) { return abs(2.0 * fract(0.25 * point / canvasExtent() + 0.75) - 1.0); }

// Mirrored upwards it would hang upside down, so this fades it out there. On screen it is 1 unless zoomed out.
float canvasFade(vec2 point) {
    return 1.0 - smoothstep(1.06 * min(u_zoom_scale, 1.0), 1.14, abs(point.y) / extent().y);
}
