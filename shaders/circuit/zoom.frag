// Keeps the zoom that the still was drawn for.

void main() { fragColor = vec4(u_zoom_scale); }
