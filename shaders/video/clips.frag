#include "video.glsl"

void main() { fragColor = vec4(saver_video(0.5 + (gl_FragCoord.xy / u_resolution - 0.5) / u_zoom_scale), 1.0); }
