// Keeps the zoom that `survey` was drawn at, since the user may change it later.
void main() { fragColor = vec4(u_zoom_scale); }
