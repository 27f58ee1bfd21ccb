// Puts the marks of mark.glsl on the screen, with blend = "over".
#include "mark-ink.glsl"
#include "overlay.glsl"

void main() { fragColor = overlay(markInk()); }
