// The inside of the far faces, in the flame's light.
#include "pane.glsl"

#stage vertex
void main() { drawPanes(-1.0); }

#stage fragment
void main() {
    Pane pane = paneAt(folded, blur);
    fragColor = vec4(mix(0.14 * panes * pane.colour * (1.0 - 0.92 * pane.clear), 0.07 * brass, pane.metal), 1.0);
}
