// Keeps the depth of the trees and the ground, since the plants cannot read the canvas while they draw on it.
void main() { fragColor = vec4(texelFetch(canvas, ivec2(gl_FragCoord.xy), 0).b); }
