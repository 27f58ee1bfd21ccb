// For canvas.glsl at any zoom. The canvas is painted as wide as the view, so zooming out finds more landscape and no edge.
// A `once` pass must draw painting-zoom.frag into a 1x1 buffer named `paintedZoom`.
#include "canvas.glsl"

// For painting, in place of canvasExtent, canvasPoint, canvasPosition and canvasPixel.
float paintZoom() { return min(u_zoom_scale, 1.0); }
vec2 paintExtent() { return canvasExtent() / paintZoom(); }
vec2 paintPoint(vec2 pixel) { return canvasPoint(pixel) / paintZoom(); }
vec4 paintPosition(vec2 point) { return canvasPosition(point * paintZoom()); }
float paintPixel() { return canvasPixel() / paintZoom(); }
