// The last seconds of the spectrum and the beat, a row for each moment. The rows are reused in turn.
#include "music.glsl"

void main() {
    Music music = heard();
    ivec2 texel = ivec2(gl_FragCoord.xy);
    float lead = 3.0 * HISTORY / u_resolution.y, age = mod(music.clock + lead - HISTORY * gl_FragCoord.y / u_resolution.y, HISTORY);
    vec4 latest = vec4(response * texelFetch(spectrum, ivec2(texel.x, 0), 0).x, music.pulse, 0.0, 0.0);
    fragColor = age <= lead + music.step ? latest : texelFetch(history, texel, 0);
}
