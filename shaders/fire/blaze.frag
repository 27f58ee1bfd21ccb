// The part of the screen that the flames can reach, coloured by the heat in `flames`.
#include "heat.glsl"

#stage vertex
#include "hearth.glsl"

out vec2 place;

void main() {
    passHues();
    place = blown(flameOutline(quadCorner(), blazeSize()));
    gl_Position = clipPosition(hearth() + place);
}

#stage fragment
void main() { fragColor = develop(haze() + glowOf(texture(flames, gl_FragCoord.xy / u_resolution).r)); }
