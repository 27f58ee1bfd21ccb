// Draws the user's videos. saver adds this pass to a shader that reads `u_video` or a `video` channel.
#include "video.glsl"

void main() { fragColor = vec4(saver_video(gl_FragCoord.xy / u_resolution), 1.0); }
