// A runner clears the glass: wholly in the middle, and less towards its sides, so that a trail narrows as it mists.
in float across;

void main() {
    float inside = 1.0 - across * across;
    fragColor = vec4(inside * inside);
}
