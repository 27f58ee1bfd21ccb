in float spread;

void main() { fragColor = vec4(inversesqrt(spread * spread + 0.012 + 0.25 * fwidth(spread) * fwidth(spread))); }
