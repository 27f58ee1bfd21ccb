in float spread;

void main() { fragColor = vec4(inversesqrt(spread * spread + 0.02 + 0.25 * fwidth(spread) * fwidth(spread))); }
