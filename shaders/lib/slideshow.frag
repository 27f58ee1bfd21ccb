// Draws the user's photos. saver adds this pass to a shader that reads `u_photos` or a `photos` channel.
#include "slideshow.glsl"

void main() { fragColor = vec4(saver_slideshow(gl_FragCoord.xy / u_resolution), 1.0); }
